//! The settings file and the user's folders.
