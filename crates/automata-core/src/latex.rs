//! How pdflatex spells characters, with nothing loaded but `amssymb`.
//!
//! Figures and tables are both written with these spellings, and readers look them up backwards.

/// A sign that only mathematics mode has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sign {
    /// The sign itself.
    pub character: char,
    /// Its spelling, such as `\cup`.
    pub command: &'static str,
    /// Whether TeX puts space around it.
    pub is_operator: bool,
}

#[rustfmt::skip]
const OPERATORS: &[(char, &str)] = &[
    ('+', "+"), ('=', "="), ('<', "<"), ('>', ">"), (':', ":"), ('−', "-"), ('∪', r"\cup"),
    ('∩', r"\cap"), ('∖', r"\setminus"), ('×', r"\times"), ('·', r"\cdot"), ('⋅', r"\cdot"),
    ('∘', r"\circ"), ('◦', r"\circ"), ('∗', r"\ast"), ('⋆', r"\star"), ('∧', r"\wedge"),
    ('∨', r"\vee"), ('⊕', r"\oplus"), ('⊗', r"\otimes"), ('⊔', r"\sqcup"), ('±', r"\pm"),
    ('÷', r"\div"), ('∈', r"\in"), ('∉', r"\notin"), ('∋', r"\ni"), ('⊂', r"\subset"),
    ('⊃', r"\supset"), ('⊆', r"\subseteq"), ('⊇', r"\supseteq"), ('⊈', r"\nsubseteq"),
    ('⊊', r"\subsetneq"), ('≠', r"\neq"), ('≡', r"\equiv"), ('≢', r"\not\equiv"), ('≤', r"\leq"),
    ('≥', r"\geq"), ('∼', r"\sim"), ('≁', r"\nsim"), ('≈', r"\approx"), ('≅', r"\cong"),
    ('∣', r"\mid"), ('⊢', r"\vdash"), ('⊨', r"\models"), ('→', r"\to"), ('←', r"\leftarrow"),
    ('↔', r"\leftrightarrow"), ('↑', r"\uparrow"), ('↓', r"\downarrow"), ('↦', r"\mapsto"),
    ('⇒', r"\Rightarrow"), ('⇐', r"\Leftarrow"), ('⇔', r"\Leftrightarrow"),
    ('⟶', r"\longrightarrow"), ('⟹', r"\Longrightarrow"), ('⟺', r"\Longleftrightarrow"),
    ('▶', r"\blacktriangleright"), ('▸', r"\blacktriangleright"), ('▷', r"\triangleright"),
];

#[rustfmt::skip]
const ORDINARY: &[(char, &str)] = &[
    ('∅', r"\varnothing"), ('∞', r"\infty"), ('∀', r"\forall"), ('∃', r"\exists"), ('¬', r"\neg"),
    ('⊥', r"\bot"), ('⊤', r"\top"), ('⟨', r"\langle"), ('⟩', r"\rangle"), ('✓', r"\checkmark"),
    ('✗', r"{\times}"), ('…', r"\ldots"), ('⋯', r"\cdots"), ('□', r"\square"), ('■', r"\blacksquare"),
    ('★', r"\bigstar"), ('♠', r"\spadesuit"), ('♡', r"\heartsuit"), ('♢', r"\diamondsuit"),
    ('♣', r"\clubsuit"), ('ℓ', r"\ell"), ('ℕ', r"\mathbb{N}"), ('ℤ', r"\mathbb{Z}"),
    ('ℚ', r"\mathbb{Q}"), ('ℝ', r"\mathbb{R}"), ('′', r"{}'"),
    ('α', r"\alpha"), ('β', r"\beta"), ('γ', r"\gamma"), ('δ', r"\delta"), ('ε', r"\varepsilon"),
    ('ϵ', r"\epsilon"), ('ζ', r"\zeta"), ('η', r"\eta"), ('θ', r"\theta"), ('ι', r"\iota"),
    ('κ', r"\kappa"), ('λ', r"\lambda"), ('μ', r"\mu"), ('ν', r"\nu"), ('ξ', r"\xi"), ('ο', "o"),
    ('π', r"\pi"), ('ρ', r"\rho"), ('ς', r"\varsigma"), ('σ', r"\sigma"), ('τ', r"\tau"),
    ('υ', r"\upsilon"), ('φ', r"\varphi"), ('ϕ', r"\phi"), ('χ', r"\chi"), ('ψ', r"\psi"),
    ('ω', r"\omega"), ('ά', r"\acute\alpha"), ('έ', r"\acute\varepsilon"), ('ή', r"\acute\eta"),
    ('ί', r"\acute\iota"), ('ό', r"\acute{o}"), ('ύ', r"\acute\upsilon"), ('ώ', r"\acute\omega"),
    ('Α', r"\mathrm{A}"), ('Β', r"\mathrm{B}"), ('Γ', r"\Gamma"), ('Δ', r"\Delta"),
    ('Ε', r"\mathrm{E}"), ('Ζ', r"\mathrm{Z}"), ('Η', r"\mathrm{H}"), ('Θ', r"\Theta"),
    ('Ι', r"\mathrm{I}"), ('Κ', r"\mathrm{K}"), ('Λ', r"\Lambda"), ('Μ', r"\mathrm{M}"),
    ('Ν', r"\mathrm{N}"), ('Ξ', r"\Xi"), ('Ο', r"\mathrm{O}"), ('Π', r"\Pi"), ('Ρ', r"\mathrm{P}"),
    ('Σ', r"\Sigma"), ('Τ', r"\mathrm{T}"), ('Υ', r"\Upsilon"), ('Φ', r"\Phi"), ('Χ', r"\mathrm{X}"),
    ('Ψ', r"\Psi"), ('Ω', r"\Omega"), ('∑', r"\Sigma"), ('ɛ', r"\varepsilon"),
    ('₀', "{}_0"), ('₁', "{}_1"), ('₂', "{}_2"), ('₃', "{}_3"), ('₄', "{}_4"), ('₅', "{}_5"),
    ('₆', "{}_6"), ('₇', "{}_7"), ('₈', "{}_8"), ('₉', "{}_9"), ('⁰', "{}^0"), ('¹', "{}^1"),
    ('²', "{}^2"), ('³', "{}^3"), ('⁴', "{}^4"), ('⁵', "{}^5"), ('⁶', "{}^6"), ('⁷', "{}^7"),
    ('⁸', "{}^8"), ('⁹', "{}^9"), ('⁺', "{}^+"), ('ⁿ', "{}^n"),
];

/// Every sign. Some share a spelling, and then the usual one comes first. A Greek letter that
/// looks like a Latin one is spelled as that.
pub fn signs() -> impl Iterator<Item = Sign> {
    let of = |table: &'static [(char, &'static str)], is_operator| {
        table.iter().map(move |&(character, command)| Sign { character, command, is_operator })
    };
    of(OPERATORS, true).chain(of(ORDINARY, false))
}

/// How a character is spelled in mathematics mode.
pub fn sign(character: char) -> Option<Sign> {
    signs().find(|sign| sign.character == character)
}

/// How a character is spelled in mathematics mode where not even `amssymb` is loaded.
pub fn plain_sign(character: char) -> Option<&'static str> {
    match character {
        '∅' => Some(r"\emptyset"),
        _ if "⊈⊊≁▶▸✓□■★ℕℤℚℝ".contains(character) => None,
        _ => sign(character).map(|sign| sign.command),
    }
}

/// The spelling in text mode of a character that cannot stand for itself there.
pub fn text_command(character: char) -> Option<&'static str> {
    Some(match character {
        '\\' => r"\textbackslash{}",
        '{' => r"\{",
        '}' => r"\}",
        '$' => r"\$",
        '&' => r"\&",
        '#' => r"\#",
        '%' => r"\%",
        '_' => r"\_",
        '^' => r"\textasciicircum{}",
        '~' => r"\textasciitilde{}",
        '`' => r"\textasciigrave{}",
        '<' => r"\textless{}",
        '>' => r"\textgreater{}",
        '|' => r"\textbar{}",
        // The default encoding has a straight quote in its typewriter font alone.
        '"' => r"\texttt{\char34}",
        // After `\\`, these two would be read as its arguments.
        '[' => "{[}",
        '*' => "{*}",
        '\u{a0}' => "~",
        '\u{2009}' | '\u{200a}' | '\u{202f}' => r"\,",
        '\u{2002}'..='\u{2008}' => r"\ ",
        '‐' | '‑' => "{-}",
        '…' => r"\dots{}",
        '␣' => r"\textvisiblespace{}",
        _ => return None,
    })
}

/// Whether LaTeX reads the character as it is, given the T1 font encoding.
pub fn is_known_text(character: char) -> bool {
    match character {
        'Ħ' | 'ħ' | 'ĸ' | 'Ŀ' | 'ŀ' | 'ŉ' | 'Ŧ' | 'ŧ' | '\u{ad}' => false,
        ' '..='~' | '¡'..='ž' | 'Ș'..='ț' => true,
        _ => "–—‘’‚“”„†‡•‹›€".contains(character),
    }
}

/// Whether the character is missing from LaTeX's default font encoding.
pub fn needs_t1(character: char) -> bool {
    "«»‹›‚„ÐðÞþĐđŊŋĄąĘęĮįŲų".contains(character)
}
