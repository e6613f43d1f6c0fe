//! Readers and writers for finite automata: .fa, JFLAP, DOT, tables, JSON, AT&T and grammars.
