//! The settings that are one of a few words.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::values;

/// Declares an enum with the word for each variant. The first is the default.
macro_rules! choice {
    ($(#[$doc:meta])* $name:ident {
        $(#[$first_doc:meta])* $first:ident = $first_word:literal,
        $($(#[$other_doc:meta])* $other:ident = $word:literal,)+
    }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum $name {
            $(#[$first_doc])* #[default] $first,
            $($(#[$other_doc])* $other,)+
        }

        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
                values::one_of(input, &[($first_word, Self::$first), $(($word, Self::$other)),+])
            }
        }

        impl Serialize for $name {
            fn serialize<S: Serializer>(&self, output: S) -> Result<S::Ok, S::Error> {
                output.serialize_str(match self { Self::$first => $first_word, $(Self::$other => $word),+ })
            }
        }
    };
}

choice! {
    /// Where what a program writes to a disc is kept.
    Writes {
        /// In the saves folder.
        Overlay = "overlay",
        /// In the image, if it is a plain DSK file that may be written to, and else in the saves folder.
        Image = "image",
        /// Nowhere: it lasts until the file is closed.
        Nowhere = "nowhere",
    }
}

choice! {
    /// What scales the picture to the window.
    Renderer {
        /// The graphics card if there is one, else the processor.
        Auto = "auto",
        /// The graphics driver, even one that runs on the processor.
        Card = "card",
        /// The processor.
        Software = "software",
    }
}

choice! {
    /// The shape of the picture.
    Aspect {
        /// As on a CPC's monitor.
        Monitor = "monitor",
        /// With square pixels in mode 1.
        Square = "square",
        /// The window's own.
        Stretch = "stretch",
    }
}

choice! {
    /// How the picture is enlarged.
    Scaling {
        /// To any size, with crisp pixels of even width.
        Sharp = "sharp",
        /// By whole factors only.
        Whole = "whole",
        /// To any size, with soft edges.
        Smooth = "smooth",
    }
}

choice! {
    /// How much of the border is shown.
    Border {
        /// All that a monitor can show.
        Full = "full",
        /// What a monitor shows as it is usually set.
        Normal = "normal",
        /// A thin frame.
        Small = "small",
        /// The standard screen alone.
        None = "none",
    }
}

choice! {
    /// The monitor whose colours are shown.
    Monitor {
        /// A colour monitor.
        Colour = "colour",
        /// A green screen.
        Green = "green",
        /// A black and white one.
        Grey = "grey",
    }
}

choice! {
    /// The look of a picture tube.
    Crt {
        /// Plain pixels.
        Off = "off",
        /// Dark gaps between the lines.
        Scanlines = "scanlines",
        /// Amstrad's colour monitor.
        Ctm644 = "ctm644",
        /// A bright tube with a coarse mask.
        Arcade = "arcade",
    }
}

choice! {
    /// How 50 frames a second go on a screen of another rate.
    Pacing {
        /// Whichever suits the screen.
        Auto = "auto",
        /// Neighbouring frames are mixed.
        Blend = "blend",
        /// Each frame is shown as it is.
        Exact = "exact",
    }
}

choice! {
    /// What a key of the host's keyboard presses.
    KeyboardMode {
        /// Whatever types the same character.
        Characters = "characters",
        /// The key in the same place.
        Positional = "positional",
    }
}
