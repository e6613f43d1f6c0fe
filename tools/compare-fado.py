#!/usr/bin/env python3
"""Compare the length of `automata regex` with FAdo's on random minimal DFAs.

    pip install FAdo
    python3 tools/compare-fado.py target/release/automata [SEED]

Length is the number of alphabet symbols. Exits with 1 if `--shortest` is ever longer than FAdo.
"""

import random
import subprocess
import sys

from FAdo import conversions, fa

ALPHABET = "ab"
SIZES = range(4, 10)
PER_SIZE = 50
# FAdo 2.2 also has a static cycle heuristic, which raises AttributeError on a DFA.
HEURISTICS = (
    conversions.FA2regexpCG,
    conversions.FA2regexpDynamicCycleHeuristic,
    conversions.FA2regexpCG_nn,
)


def random_minimal_dfa(rng, size):
    """Draws every move uniformly and accepts in each state with chance 1/2, until it is minimal."""
    while True:
        dfa = fa.DFA()
        for state in range(size):
            dfa.addState(state)
        dfa.setInitial(0)
        for state in range(size):
            for symbol in ALPHABET:
                dfa.addTransition(state, symbol, rng.randrange(size))
            if rng.random() < 0.5:
                dfa.addFinal(state)
        if dfa.Final and len(dfa.dup().minimal(complete=True).States) == size:
            return dfa


def as_fa(dfa):
    lines = ["start: q0", "accept: " + " ".join(f"q{state}" for state in sorted(dfa.Final))]
    lines += [f"q{p} -> q{q}: {a}" for p, row in dfa.delta.items() for a, q in row.items()]
    return "\n".join(lines) + "\n"


def fado_length(dfa):
    return min(heuristic(dfa.dup()).alphabeticLength() for heuristic in HEURISTICS)


def our_length(binary, dfa, *options):
    command = [binary, "regex", "-", *options]
    done = subprocess.run(command, input=as_fa(dfa), stdout=subprocess.PIPE, encoding="utf-8", check=True)
    return sum(character in ALPHABET for character in done.stdout)


def print_row(name, lengths):
    fado, plain, shortest = map(sum, zip(*lengths))
    longer = sum(row[2] > row[0] for row in lengths)
    cells = [f"{ours} ({ours / fado - 1:+.0%})" for ours in (plain, shortest)]
    print(f"| {name} | {fado} | {cells[0]} | {cells[1]} | {longer} |", flush=True)
    return longer


def main():
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    binary, rng = sys.argv[1], random.Random(int(sys.argv[2]) if len(sys.argv) == 3 else 1)
    print("| states | FAdo's best | `regex` | `--shortest` | times longer |")
    print("| --- | --- | --- | --- | --- |")
    everything = []
    for size in SIZES:
        dfas = [random_minimal_dfa(rng, size) for _ in range(PER_SIZE)]
        lengths = [(fado_length(d), our_length(binary, d), our_length(binary, d, "--shortest")) for d in dfas]
        print_row(size, lengths)
        everything += lengths
    return 1 if print_row("all", everything) else 0


if __name__ == "__main__":
    sys.exit(main())
