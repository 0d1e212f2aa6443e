//! Types as the user writes them.

use super::{Checked, Errors};
use crate::diagnostic::Diagnostic;
use crate::il::syntax::{self, Factor, Name};
use crate::il::{limits, suggest};
use crate::types::Type;

pub(super) fn resolve(written: &syntax::Type<'_>, errors: &mut Errors) -> Checked<Type> {
    errors.limit(limits::TYPE_SIZE, written_size(written), written.span)?;
    sum(written).or_else(|name| errors.report(unknown(name)))
}

/// The number of its parts, counted no further than just past the limit.
pub fn size(ty: &Type) -> usize {
    let mut waiting = vec![ty];
    let parts = std::iter::from_fn(|| {
        match waiting.pop()? {
            Type::Array(element) => waiting.push(element),
            Type::Pair(a, b) | Type::Sum(a, b) => waiting.extend([&**a, &**b]),
            _ => {}
        }
        Some(())
    });
    parts.take(limits::TYPE_SIZE.most + 1).count()
}

fn written_size(written: &syntax::Type<'_>) -> usize {
    let with_operator = |factor: &Factor<'_>| match factor {
        Factor::Named(_) | Factor::Unit => 2,
        Factor::Array(inner) => 2 + written_size(inner),
        Factor::Bracketed(inner) => 1 + written_size(inner),
    };
    written.summands.iter().flatten().map(with_operator).sum::<usize>() - 1
}

fn sum<'a>(written: &syntax::Type<'a>) -> Result<Type, Name<'a>> {
    let product = |factors: &Vec<Factor<'a>>| joined(factors.iter().map(factor), Type::pair);
    joined(written.summands.iter().map(product), Type::sum)
}

fn joined<E>(parts: impl Iterator<Item = Result<Type, E>>, join: fn(Type, Type) -> Type) -> Result<Type, E> {
    parts.reduce(|left, right| Ok(join(left?, right?))).expect("the grammar asks for one part")
}

fn factor<'a>(factor: &Factor<'a>) -> Result<Type, Name<'a>> {
    match factor {
        Factor::Named(name) => match name.text {
            "Int" => Ok(Type::Int),
            "Rat" => Ok(Type::Rat),
            "Bool" => Ok(Type::Bool),
            "String" => Ok(Type::String),
            _ => Err(*name),
        },
        Factor::Unit => Ok(Type::Unit),
        Factor::Array(element) => sum(element).map(Type::array),
        Factor::Bracketed(inner) => sum(inner),
    }
}

fn unknown(name: Name<'_>) -> Diagnostic {
    let meant = match name.text.to_lowercase().as_str() {
        "integer" | "long" | "nat" | "i32" | "i64" | "u32" | "u64" | "usize" => "Int",
        "float" | "double" | "real" | "rational" | "number" | "decimal" | "f32" | "f64" => "Rat",
        "boolean" => "Bool",
        "str" | "text" | "char" => "String",
        "void" | "unit" | "none" => "()",
        _ => "",
    };
    let hint = match meant {
        "" => suggest::did_you_mean(name.text, ["Int", "Rat", "Bool", "String"]),
        _ => Some(format!("did you mean `{meant}`?")),
    };
    let all = "the types are `Int`, `Rat`, `Bool`, `String`, `()`, arrays `[T]`, pairs `A * B` and sums `A + B`";
    Diagnostic::error(format!("there is no type `{}`", name.text))
        .label(name.span, "unknown type")
        .hint(hint.unwrap_or_else(|| all.into()))
}
