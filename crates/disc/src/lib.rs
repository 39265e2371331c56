//! A disc as the head sees it, its image formats and the AMSDOS file system.
