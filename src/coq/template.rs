//! Fills in the files of `templates/`.

use std::sync::LazyLock;

use minijinja::syntax::SyntaxConfig;
use minijinja::value::Serde;
use minijinja::{Environment, UndefinedBehavior};
use serde::Serialize;

use super::names;

macro_rules! templates {
    ($($name:literal),*) => { [$(($name, include_str!(concat!("../../templates/", $name, ".j2")))),*] };
}

static TEMPLATES: LazyLock<Environment> = LazyLock::new(|| {
    let mut environment = Environment::new();
    let syntax = SyntaxConfig::builder().trim_blocks(true).lstrip_blocks(true).keep_trailing_newline(true).build();
    environment.set_syntax(syntax.expect("the delimiters are the usual ones"));
    environment.set_undefined_behavior(UndefinedBehavior::Strict);
    environment.add_filter("comment", |text: &str| names::comment(text));
    let all = templates!["Audit.v", "Certificate.v", "Makefile", "README.md", "Starting.v", "Step.v", "_CoqProject"];
    for (name, source) in all {
        environment.add_template(name, source).unwrap_or_else(|error| panic!("templates/{name}.j2: {error}"));
    }
    environment
});

pub fn render(name: &str, values: impl Serialize) -> String {
    let rendered = TEMPLATES.get_template(name).and_then(|template| template.render(Serde(values)));
    rendered.unwrap_or_else(|error| panic!("templates/{name}.j2: {error}"))
}
