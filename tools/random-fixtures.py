#!/usr/bin/env python3
"""Write random fixtures, to judge the figures on automata that nobody chose.

    random-fixtures.py DIR [COUNT [SEED]]

DIR/regex gets COUNT regexes of up to 8 symbols, shown through `nfa then dfa`. DIR/nfa gets COUNT
NFAs of up to 5 states, shown through `dfa` and through `regex`. DIR/methods gets COUNT smaller regexes,
NFAs and descriptions, shown through pumping, classes, the other methods and the further closures.
"""

import argparse
from pathlib import Path
from random import Random


def regex(rng: Random, symbols: int) -> str:
    text = rng.choice("ab")
    if symbols > 1:
        left = rng.randrange(1, symbols)
        text = f"({regex(rng, left)}{rng.choice(['', '', '|'])}{regex(rng, symbols - left)})"
    return text + "*" if rng.random() < 0.25 else text


def nfa(rng: Random, states: int) -> str:
    """Every state is reachable, and has about two moves."""
    labels = "aaaabbbbε"
    moves = {(rng.randrange(to), to, rng.choice(labels)) for to in range(1, states)}
    for _ in range(states + 1):
        moves.add((rng.randrange(states), rng.randrange(states), rng.choice(labels)))
    accepting = sorted(rng.sample(range(states), rng.randint(1, 2)))
    lines = ["alphabet: a, b", "start: q0", "accept: " + ", ".join(f"q{q}" for q in accepting)]
    return "\n".join(lines + [f"q{p} -> q{q}: {label}" for p, q, label in sorted(moves)])


def description(rng: Random) -> str:
    def condition() -> str:
        word = "".join(rng.choices("ab", k=rng.randint(1, 2)))
        test = rng.choice(["even", "odd", "= 1", ">= 2", "mod 3 = 0"])
        forms = [f"starts with {word}", f"ends with {word}", f"contains {word}", f"length {test}"]
        return rng.choice(["", "not "]) + rng.choice(forms + [f"count {word[0]} {test}"])

    return f"alphabet: a, b\nwhere: {condition()} {rng.choice(['and', 'or'])} {condition()}"


def methods(rng: Random) -> dict[str, tuple[str, list[str]]]:
    """Each operand with what it is shown through."""
    start, loop, end = ("".join(rng.choices("ab", k=rng.randint(1, 2))) for _ in range(3))
    other = regex(rng, 2)
    return {
        "regex": (
            f"alphabet: a, b\nregex: {regex(rng, rng.randint(2, 5))}",
            ["dfa --method derivatives", "classes", "pump", f"quotient {other}", f"shuffle {loop}"],
        ),
        "loop": (f"regex: {start}({loop})*{end}", [f"pump {start}{loop * 6}{end}", "substrings"]),
        "nfa": (
            nfa(rng, rng.randint(2, 4)),
            ["regex --method arden", "regex --method kleene", "minimize --method brzozowski"]
            + [f"map a={start} b=ε", f"map c={loop} d={end} --inverse", "prefixes", "suffixes"],
        ),
        "where": (description(rng), ["show"]),
    }


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("count", type=int, nargs="?", default=100)
    parser.add_argument("seed", type=int, nargs="?", default=1)
    args = parser.parse_args()
    rng = Random(args.seed)
    for number in range(args.count):
        for kind, text in [
            ("regex", f"regex: {regex(rng, rng.randint(1, 8))}\nshow: nfa then dfa\n"),
            ("nfa", f"{nfa(rng, rng.randint(2, 5))}\nshow: dfa\nshow: regex\n"),
        ]:
            (args.folder / kind).mkdir(parents=True, exist_ok=True)
            (args.folder / kind / f"{number:03}.fa").write_text(text, encoding="utf-8")
    (args.folder / "methods").mkdir(parents=True, exist_ok=True)
    for number in range(args.count):
        for kind, (operand, shows) in methods(rng).items():
            text = operand + "\n" + "".join(f"show: {show}\n" for show in shows)
            (args.folder / "methods" / f"{number:03}-{kind}.fa").write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
