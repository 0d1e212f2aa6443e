//! From the text of a file to the tokens of each of its programs.

use chumsky::prelude::*;

use super::limits;
use crate::diagnostic::{Diagnostic, Span};
use crate::source::Source;

pub const KEYWORDS: [&str; 16] = [
    "fn", "extern", "var", "if", "then", "else", "while", "for", "match", "with", "return", "true", "false", "fst",
    "snd", "length",
];

/// The compound assignments are no part of IL. They are tokens so that an error can name them.
const LONG_SYMBOLS: [&str; 14] = [":=", "->", "=>", "==", "!=", "<=", ">=", "&&", "||", "++", "+=", "-=", "*=", "/="];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token<'a> {
    Name(&'a str),
    Keyword(&'a str),
    /// Punctuation, or any other character.
    Symbol(&'a str),
    Number(&'a str),
    /// With its quotes and escapes.
    Text(&'a str),
}

impl<'a> Token<'a> {
    pub fn text(self) -> &'a str {
        let (Token::Name(text) | Token::Keyword(text) | Token::Symbol(text) | Token::Number(text) | Token::Text(text)) =
            self;
        text
    }
}

/// The part of a file that holds one program.
#[derive(Debug)]
pub struct Section<'a> {
    pub span: Span,
    /// Never empty.
    pub tokens: Vec<(Token<'a>, Span)>,
}

#[derive(Clone, Copy)]
enum Piece<'a> {
    Token(Token<'a>),
    Space,
    Comment,
    OpenComment,
    OpenText,
    Dashes,
}

fn is_space(c: char) -> bool {
    // Zero-width characters come with pasted text, and Ctrl-Z ends a DOS file.
    c.is_whitespace() || matches!(c, '\u{200b}' | '\u{2060}' | '\u{feff}' | '\u{1a}')
}

fn pieces<'a>() -> impl Parser<'a, &'a str, Vec<(Piece<'a>, SimpleSpan)>> {
    let word = any()
        .filter(|&c: &char| c.is_alphabetic() || c == '_')
        .then(any().filter(|&c: &char| c.is_alphabetic() || unicode_ident::is_xid_continue(c) || c == '\'').repeated())
        .to_slice()
        .map(|word| if KEYWORDS.contains(&word) { Token::Keyword(word) } else { Token::Name(word) });
    let digit = any().filter(char::is_ascii_digit);
    let number = digit.repeated().at_least(1).then(just('.').then(digit.repeated()).or_not()).to_slice();
    let open_text = just('"').then(just('\\').ignore_then(none_of('\n')).or(none_of("\"\\\n")).repeated());
    let symbol = choice(LONG_SYMBOLS.map(just)).or(any().to_slice());
    let open_comment = just("/*").then(any().and_is(just("*/").not()).repeated());
    choice((
        any().filter(|&c| is_space(c)).repeated().at_least(1).to(Piece::Space),
        word.or(number.map(Token::Number)).map(Piece::Token),
        just("//").then(none_of('\n').repeated()).to(Piece::Comment),
        open_comment.ignore_then(just("*/").to(Piece::Comment).or(end().to(Piece::OpenComment))),
        open_text.then(just('"')).to_slice().map(|text| Piece::Token(Token::Text(text))),
        open_text.to(Piece::OpenText),
        just('-').repeated().at_least(3).to(Piece::Dashes),
        symbol.map(|symbol| Piece::Token(Token::Symbol(symbol))),
    ))
    .map_with(|piece, extra| (piece, extra.span()))
    .repeated()
    .collect()
}

/// Cuts a file at its lines of dashes. Parts with nothing but comments are left out.
pub fn sections(file: usize, source: &Source) -> Result<Vec<Section<'_>>, Vec<Diagnostic>> {
    let text = source.text.as_str();
    let between = |start, end| Span { file, start, end };
    let mut errors = vec![];
    let mut sections = vec![];
    let mut current = Section { span: between(0, text.len()), tokens: vec![] };
    for (piece, range) in pieces().parse(text).into_output().expect("every character starts a piece") {
        let span = between(range.start, range.end);
        match piece {
            Piece::Space | Piece::Comment => {}
            Piece::OpenComment => errors.push(
                Diagnostic::error("this comment never ends")
                    .label(between(span.start, span.start + 2), "no `*/` follows"),
            ),
            Piece::OpenText => errors.push(
                Diagnostic::error("this string never ends")
                    .label(span, "the closing `\"` is missing")
                    .hint("a string stays on one line; write `\\n` for a line break"),
            ),
            Piece::Dashes => match own_line(text, span) {
                Some(line) => {
                    current.span.end = line.start;
                    let next = Section { span: between(line.end, text.len()), tokens: vec![] };
                    sections.push(std::mem::replace(&mut current, next));
                }
                None => {
                    current.tokens.extend((span.start..span.end).map(|at| (Token::Symbol("-"), between(at, at + 1))))
                }
            },
            Piece::Token(token) => {
                errors.extend(guessed_character(source, span).or_else(|| flaw(token, span)));
                current.tokens.push((token, span));
            }
        }
    }
    sections.push(current);
    sections.retain(|section| !section.tokens.is_empty());
    if sections.is_empty() && errors.is_empty() {
        errors.push(
            Diagnostic::error(format!("{} holds no program", source.name))
                .hint("a program is one or more functions, such as `fn double(x: Int) -> Int { return 2 * x; }`"),
        );
    }
    if errors.is_empty() { Ok(sections) } else { Err(errors) }
}

/// The whole line, if it holds only `span` and perhaps a comment.
fn own_line(text: &str, span: Span) -> Option<Span> {
    let is_blank = |c| c != '\n' && is_space(c);
    let before = text[..span.start].trim_end_matches(is_blank);
    let after = text[span.end..].trim_start_matches(is_blank);
    let starts_line = before.is_empty() || before.ends_with('\n');
    let ends_line = after.is_empty() || after.starts_with('\n') || after.starts_with("//");
    (starts_line && ends_line).then(|| {
        let end = after.find('\n').map_or(text.len(), |at| text.len() - after.len() + at + 1);
        Span { start: before.len(), end, ..span }
    })
}

fn guessed_character(source: &Source, span: Span) -> Option<Diagnostic> {
    let first = source.guessed.get(source.guessed.partition_point(|&at| at < span.start))?;
    (*first < span.end).then(|| {
        Diagnostic::error("this file is not in UTF-8, so the meaning of this text is not certain")
            .label(span, "shown as Windows-1252")
            .hint("save the file as UTF-8; a legacy code page will do only in comments")
    })
}

fn flaw(token: Token<'_>, span: Span) -> Option<Diagnostic> {
    let over = |limit: limits::Limit, size| (size > limit.most).then(|| limit.exceeded_at(span));
    match token {
        Token::Name(name) => over(limits::NAME, name.chars().count()),
        Token::Number(number) => over(limits::DIGITS, number.bytes().filter(u8::is_ascii_digit).count()),
        Token::Text(quoted) => match unescape(quoted) {
            Ok(text) => over(limits::TEXT, text.len()),
            Err(escape) => Some(
                Diagnostic::error(format!("unknown escape `\\{escape}`"))
                    .label(span, "in this string")
                    .hint("strings know `\\\"`, `\\\\`, `\\n` and `\\t`"),
            ),
        },
        Token::Keyword(_) | Token::Symbol(_) => None,
    }
}

/// The value of a `Token::Text`, or the character of its first unknown escape.
pub fn unescape(quoted: &str) -> Result<String, char> {
    let mut characters = quoted[1..quoted.len() - 1].chars();
    let mut text = String::new();
    while let Some(c) = characters.next() {
        let escape = if c == '\\' { characters.next() } else { None };
        text.push(match escape {
            None => c,
            Some('n') => '\n',
            Some('t') => '\t',
            Some(same @ ('"' | '\\')) => same,
            Some(other) => return Err(other),
        });
    }
    Ok(text)
}
