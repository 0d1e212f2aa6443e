//! Diagnostics as text for the terminal.

use std::fmt::Write;

use ariadne::{Color, Config, IndexType, Label, Report, ReportKind};

use crate::diagnostic::{Diagnostic, Severity, Span};
use crate::source::Source;

/// A longer line would fill the screen, so a message about one gives places alone.
const MAX_QUOTED_LINE: usize = 400;

impl Diagnostic {
    /// The message with its source lines. It ends in a newline.
    pub fn render(&self, sources: &[Source], colour: bool) -> String {
        let (word, tint, code) = match self.severity {
            Severity::Error => ("error", Color::Red, 31),
            Severity::Warning => ("warning", Color::Yellow, 33),
        };
        let paint = |code: u8, word: &str| if colour { format!("\x1b[1;{code}m{word}\x1b[0m") } else { word.into() };
        let mut text = format!("{}: {}\n", paint(code, word), printable(&self.title));
        let quotable = |span: Span| span.lines(sources).all(|n| sources[span.file].line(n).len() <= MAX_QUOTED_LINE);
        if self.labels.iter().all(|(span, _)| quotable(*span)) {
            text += &self.excerpts(sources, tint, colour);
        } else {
            for (span, label) in &self.labels {
                let _ = writeln!(text, "  {}", printable(&format!("{}: {label}", span.place(sources))));
            }
        }
        let notes = self.notes.iter().map(|note| ("note", note));
        for (word, note) in notes.chain(self.hint.iter().map(|hint| ("hint", hint))) {
            let _ = writeln!(text, "  {}: {}", paint(36, word), printable(note).replace('\n', "\n        "));
        }
        text
    }

    /// Neighbouring labels on the same lines share a frame. Each frame names its own place.
    fn excerpts(&self, sources: &[Source], tint: Color, colour: bool) -> String {
        let tints = [tint].into_iter().chain(std::iter::repeat(Color::Blue));
        let labels: Vec<_> =
            self.labels.iter().zip(tints).map(|((span, text), tint)| (*span, text.as_str(), tint)).collect();
        let lines = |span: Span| (span.file, span.lines(sources));
        labels.chunk_by(|a, b| lines(a.0) == lines(b.0)).map(|labels| excerpt(labels, sources, colour)).collect()
    }
}

/// The labels are all in one file.
fn excerpt(labels: &[(Span, &str, Color)], sources: &[Source], colour: bool) -> String {
    let source = &sources[labels[0].0.file];
    let name = printable(&source.name);
    let characters = |offset| source.text[..offset].chars().count();
    let locate = |span: Span| (name.as_str(), characters(span.start)..characters(span.end));
    let label = |&(span, text, tint)| Label::new(locate(span)).with_message(printable(text)).with_color(tint);
    let config = Config::default().with_color(colour).with_index_type(IndexType::Char);
    let report = Report::build(ReportKind::Error, locate(labels[0].0)).with_config(config);
    let file = (name.as_str(), ariadne::Source::from(printable(&source.text)));
    let mut bytes = vec![];
    report.with_labels(labels.iter().map(label)).finish().write(file, &mut bytes).expect("writing to memory succeeds");
    // The first line is ariadne's own title.
    String::from_utf8_lossy(&bytes).lines().skip(1).fold(String::new(), |text, line| text + line.trim_end() + "\n")
}

/// Keeps a file's control characters from the terminal, and from counting as line ends. No character moves.
fn printable(text: &str) -> String {
    let hidden = |c: char| (c.is_control() && !matches!(c, '\n' | '\t')) || matches!(c, '\u{2028}' | '\u{2029}');
    text.replace(hidden, "\u{fffd}")
}
