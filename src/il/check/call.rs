//! Calls: which function a name means, and the arguments of the user's functions.

use super::builtin::{self, BUILTINS};
use super::expr::Wish;
use super::scope::Checker;
use super::{Checked, Signature, Target};
use crate::diagnostic::{Diagnostic, Span};
use crate::il::suggest;
use crate::il::syntax::{self, Name};
use crate::il::typed::ExprKind;
use crate::types::Type;

impl<'a> Checker<'a> {
    /// The function of that name above the one being checked.
    pub fn signature(&self, name: &str) -> Option<Checked<&'a Signature>> {
        let mut above = self.around.program.functions.iter().zip(&self.around.signatures);
        above.find(|(function, _)| function.name.text == name).map(|(_, found)| found.as_ref().map_err(|error| *error))
    }

    pub fn arity_of(&self, name: &str) -> Option<Checked<usize>> {
        let own = self.signature(name).map(|found| found.map(|signature| signature.parameters.len()));
        own.or_else(|| builtin::find(name).map(|builtin| Ok(builtin.arity)))
    }

    pub fn call(
        &mut self,
        name: Name<'a>,
        arguments: &[syntax::Expr<'a>],
        wish: Wish<'_>,
        span: Span,
    ) -> Checked<(ExprKind, Type)> {
        let signature = match (self.signature(name.text), builtin::find(name.text)) {
            (Some(signature), _) => signature?,
            (None, Some(builtin)) => return self.builtin(builtin, arguments, wish, span),
            (None, None) => return self.unknown_function(name),
        };
        if arguments.len() != signature.parameters.len() {
            let error = wrong_count(name.text, signature.parameters.len(), arguments.len(), span);
            return self.errors.report(error.label(signature.header, "it is declared here"));
        }
        let checked: Vec<_> = arguments.iter().zip(&signature.parameters).map(|(it, ty)| self.check(it, ty)).collect();
        let arguments = checked.into_iter().collect::<Checked<_>>()?;
        let kind = match signature.target {
            Target::Function(index) => ExprKind::Call(index, arguments),
            Target::Extern(index) => ExprKind::Extern(index, arguments),
        };
        Ok((kind, signature.result.clone()))
    }

    pub fn unknown_function<T>(&mut self, Name { text: name, span }: Name<'_>) -> Checked<T> {
        let (above, rest) = self.around.program.functions.split_at(self.around.signatures.len());
        let error = match rest.iter().position(|function| function.name.text == name) {
            Some(0) => Diagnostic::error(format!("`{name}` calls itself"))
                .label(span, "a function calls only those above it")
                .hint("IL has no recursion; use `while` or `fold`"),
            Some(below) => Diagnostic::error(format!("`{name}` is defined too late"))
                .label(span, "a function calls only those above it")
                .label(rest[below].name.span, "move this one up"),
            None => {
                let known = above.iter().map(|function| function.name.text).chain(BUILTINS.map(|builtin| builtin.name));
                let variable =
                    || self.binding(name).map(|_| format!("`{name}` is a variable; `{name}[i]` reads an array"));
                let hint = builtin::instead_of(name).map(str::to_owned).or_else(variable);
                let hint = hint.or_else(|| suggest::did_you_mean(name, known));
                Diagnostic::error(format!("there is no function `{name}`")).label(span, "unknown function").hint(
                    hint.unwrap_or_else(|| "each program defines its own functions, or declares them `extern`".into()),
                )
            }
        };
        self.errors.report(error)
    }
}

pub fn wrong_count(name: &str, wanted: usize, given: usize, span: Span) -> Diagnostic {
    let count = |number| if number == 1 { "1 argument".to_owned() } else { format!("{number} arguments") };
    Diagnostic::error(format!("`{name}` takes {}", count(wanted)))
        .label(span, format!("this call has {}", count(given)))
}
