//! This is empty. trybuild passes features on to the cases only if their package has a library.
