//! Jobs, fixtures, batches and grading for a course on finite automata.
