//! A storyboard per construction.
