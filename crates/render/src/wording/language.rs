//! The languages, each with its catalogue.

/// The files of a language's folder, one after another.
macro_rules! catalogue {
    ($code:literal) => { catalogue!($code: "notation" "conversions" "operations" "runs" "descriptions" "regularity" "methods" "closures" "proofs" "pages" "homework" "web") };
    ($code:literal: $($topic:literal)*) => {
        concat!($(include_str!(concat!("../../words/", $code, "/", $topic, ".ftl")), "\n"),*)
    };
}

/// A language of captions, headings, alt text and pages.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Language {
    /// English.
    #[default]
    English,
    /// German.
    German,
    /// Spanish.
    Spanish,
    /// French.
    French,
    /// Portuguese.
    Portuguese,
}

impl Language {
    /// Every language.
    pub const ALL: &[Self] =
        &[Self::English, Self::German, Self::Spanish, Self::French, Self::Portuguese];

    /// Its two letters, such as `de`.
    pub fn code(self) -> &'static str {
        match self {
            Self::English => "en",
            Self::German => "de",
            Self::Spanish => "es",
            Self::French => "fr",
            Self::Portuguese => "pt",
        }
    }

    /// Every message, as a Fluent file.
    pub fn catalogue(self) -> &'static str {
        match self {
            Self::English => catalogue!("en"),
            Self::German => catalogue!("de"),
            Self::Spanish => catalogue!("es"),
            Self::French => catalogue!("fr"),
            Self::Portuguese => catalogue!("pt"),
        }
    }
}
