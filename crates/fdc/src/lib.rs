//! The µPD765 floppy disc controller and its drives.
