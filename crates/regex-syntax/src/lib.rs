//! Regular expressions in the notations of theory-of-computation courses.
