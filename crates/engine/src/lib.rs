//! Jobs on finite automata.
