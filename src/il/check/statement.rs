//! Functions and their statements.

use super::convert::common_type;
use super::expr::both;
use super::scope::{Access, Checker};
use super::{Checked, Reported, annotation};
use crate::diagnostic::{Diagnostic, Span};
use crate::il::limits;
use crate::il::syntax::{self, Name, StatementKind as Written};
use crate::il::typed::{Block, Expr, Function, LoopHeader, Pattern, Slot, Statement, StatementKind};
use crate::types::Type;

/// Whether a statement or block is the last thing that its function does, and so must return.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Position {
    Last,
    Inner,
}

impl<'a> Checker<'a> {
    /// Its parameter and result types, which callers can use even if the body has errors, and the function.
    pub fn function(
        mut self,
        written: &syntax::Function<'a>,
        body: &syntax::Block<'a>,
    ) -> (Checked<(Vec<Type>, Type)>, Checked<Function>) {
        let parameters = self.parameters(written);
        self.declared_result = written.result.as_ref().map(|ty| annotation::resolve(ty, self.errors));
        let mut body = self.block(body, Position::Last);
        let result = self.declared_result.clone().unwrap_or_else(|| {
            let result = self.inferred_result.clone().ok_or(Reported)?;
            body = self.convert_returns(std::mem::replace(&mut body, Err(Reported))?, &result);
            Ok(result)
        });
        let signature = both(parameters, result);
        let function = both(signature.clone(), body).map(|((parameters, result), body)| Function {
            name: written.name.text.into(),
            span: written.header,
            variables: self.variables,
            arity: parameters.len(),
            result,
            body,
        });
        (signature, function)
    }

    /// A `requires` clause, as a function of the same parameters.
    pub fn requires(mut self, written: &syntax::Function<'a>, condition: &syntax::Expr<'a>) -> Checked<Function> {
        // The function itself reports what is wrong with its parameters.
        let known_errors = self.errors.0.len();
        let parameters = self.parameters(written);
        self.errors.0.truncate(known_errors);
        let (arity, span) = (parameters?.len(), condition.span);
        let body = vec![Statement { kind: StatementKind::Return(self.check(condition, &Type::Bool)?), span }];
        Ok(Function { name: "requires".into(), span, variables: self.variables, arity, result: Type::Bool, body })
    }

    fn parameters(&mut self, written: &syntax::Function<'a>) -> Checked<Vec<Type>> {
        self.distinct(written.parameters.iter().map(|(name, _)| *name));
        let declare = |(name, ty): &(Name<'a>, _)| {
            let ty = annotation::resolve(ty, self.errors);
            self.declare(*name, ty.clone(), Access::Assignable).and(ty)
        };
        let types: Vec<_> = written.parameters.iter().map(declare).collect();
        self.errors.limit(limits::PARAMETERS, types.len(), written.name.span)?;
        types.into_iter().collect()
    }

    fn block(&mut self, written: &syntax::Block<'a>, position: Position) -> Checked<Block> {
        let returning = written.statements.last().filter(|last| position == Position::Last && returns(last));
        let statements: Vec<_> = self.scoped(|checker| {
            let check = |statement: &syntax::Statement<'a>| {
                let is_returning = returning.is_some_and(|last| std::ptr::eq(last, statement));
                checker.statement(statement, if is_returning { Position::Last } else { Position::Inner })
            };
            written.statements.iter().map(check).collect()
        });
        if position == Position::Last && !written.statements.iter().any(returns) {
            let end = Span { start: written.span.end - 1, ..written.span };
            return self.errors.report(missing_return(end, "the function can end here without a value"));
        }
        statements.into_iter().collect()
    }

    fn statement(&mut self, written: &syntax::Statement<'a>, position: Position) -> Checked<Statement> {
        let span = written.span;
        let kind = match &*written.kind {
            Written::Declare { name, ty, value } => self.declaration(*name, ty.as_ref(), value)?,
            Written::Assign { target, indices, key, value } => {
                self.assignment(*target, indices, key.as_ref(), value)?
            }
            Written::If { condition, then, otherwise } => {
                let (condition, then) = (self.check(condition, &Type::Bool), self.block(then, position));
                let otherwise = match otherwise {
                    Some(otherwise) => self.block(otherwise, position),
                    None if position == Position::Inner => Ok(vec![]),
                    None => {
                        self.errors.report(missing_return(Span { end: span.start + 2, ..span }, "this has no `else`"))
                    }
                };
                StatementKind::If { condition: condition?, then: then?, otherwise: otherwise? }
            }
            Written::While { condition, rest } => {
                let condition = self.check(condition, &Type::Bool);
                let (header, body) = self.loop_parts(rest, self.visible(), None)?;
                StatementKind::While { condition: condition?, body, header }
            }
            Written::For { item, array, rest } => self.for_loop(item, array, rest)?,
            Written::Match { subject, left, right } => self.match_statement(subject, left, right, position)?,
            Written::Return(value) if position == Position::Last => StatementKind::Return(self.returned(value)?),
            Written::Return(_) => {
                return self.errors.report(
                    Diagnostic::error("a function cannot return early")
                        .label(span, "more of the function could run after this")
                        .note("`return` is the last statement of a function, or of every branch of its last `if` or `match`")
                        .hint("keep the result in a variable, or move what follows into an `else`"),
                );
            }
        };
        let statement = Statement { kind, span };
        if position == Position::Inner {
            let keyword = Span { end: span.start + 2, ..span };
            self.errors.limit(limits::STATE, statement.assigned().len(), keyword)?;
        }
        Ok(statement)
    }

    fn declaration(
        &mut self,
        name: Name<'a>,
        written: Option<&syntax::Type<'a>>,
        value: &syntax::Expr<'a>,
    ) -> Checked<StatementKind> {
        let stated = written.map(|ty| annotation::resolve(ty, self.errors));
        let value = match &stated {
            Some(ty) => ty.clone().and_then(|ty| self.check(value, &ty)),
            None => self.infer(value, None),
        };
        let ty = stated.unwrap_or_else(|| value.as_ref().map(|value| value.ty.clone()).map_err(|error| *error));
        Ok(StatementKind::Declare(self.declare(name, ty, Access::Assignable)?, value?))
    }

    fn assignment(
        &mut self,
        name: Name<'a>,
        written_indices: &[(syntax::Expr<'a>, Span)],
        key: Option<&syntax::Expr<'a>>,
        value: &syntax::Expr<'a>,
    ) -> Checked<StatementKind> {
        let target = self.assignable(name)?;
        let (mut ty, mut cell) = (self.variables[target.0].ty.clone(), name.span);
        let mut indices = vec![];
        for (index, brackets) in written_indices {
            ty = self.element(&ty, cell)?;
            cell = cell.to(*brackets);
            indices.push((self.check(index, &Type::Int)?, cell));
        }
        let key = match key {
            None => None,
            Some(key) => {
                let key_type;
                (key_type, ty) = self.table(&ty, cell)?;
                Some(self.check(key, &key_type)?)
            }
        };
        let value = self.infer(value, Some(&ty))?;
        let value = self.convert(value, &ty).inspect_err(|_| {
            let variable = &self.variables[target.0];
            let origin = (variable.span, format!("`{}` has type `{}`", variable.name, variable.ty));
            self.errors.0.last_mut().expect("the mismatch was just reported").labels.push(origin);
        })?;
        Ok(StatementKind::Assign { target, indices, key, value })
    }

    fn assignable(&mut self, name: Name<'a>) -> Checked<Slot> {
        let Name { text, span } = name;
        match self.binding(text) {
            Some(binding) if binding.access == Access::Assignable => binding.slot,
            Some(binding) => self.errors.report(
                Diagnostic::error(format!("`{text}` cannot be assigned"))
                    .label(span, "assigned here")
                    .label(binding.span, "loop and match variables are fixed")
                    .hint(format!("copy it first, as in `var {text} := {text};`")),
            ),
            None => {
                let error =
                    Diagnostic::error(format!("`{text}` is assigned but not declared")).label(span, "unknown name");
                let mut error = self.explain_unknown(text, error);
                let declare = format!("declare it with `var {text} := ...;`");
                error.hint = Some(error.hint.map_or(declare.clone(), |near| format!("{near} If not, {declare}")));
                // One message will do for all its later uses.
                self.declare(name, Err(Reported), Access::Assignable).or_else(|_| self.errors.report(error))
            }
        }
    }

    fn for_loop(
        &mut self,
        item: &syntax::Binder<'a>,
        array: &syntax::Expr<'a>,
        rest: &syntax::Loop<'a>,
    ) -> Checked<StatementKind> {
        let stated = self.stated(item, None)?;
        let entries = self.entries(array, stated.as_ref());
        let element = entries.as_ref().map(|(_, element)| element.clone()).map_err(|error| *error);
        let scope = self.visible();
        if entries.as_ref().is_ok_and(|(array, _)| !array.is_range()) {
            // Only the variable of a loop over `range` is in scope in the `couple` clause.
            let header = self.loop_header(rest, scope, None);
            let (item, body) = self.scoped(|checker| both(checker.bind(item, element), checker.loop_body(rest)))?;
            return Ok(StatementKind::For { item, array: entries?.0, body, header: header? });
        }
        self.scoped(|checker| {
            let item = checker.bind(item, element);
            let index = if let Ok(Pattern::Variable(slot)) = item { Some(slot) } else { None };
            let (header, body) = checker.loop_parts(rest, scope, index)?;
            Ok(StatementKind::For { item: item?, array: entries?.0, body, header })
        })
    }

    fn loop_parts(
        &mut self,
        rest: &syntax::Loop<'a>,
        scope: Vec<Slot>,
        index: Option<Slot>,
    ) -> Checked<(LoopHeader, Block)> {
        both(self.loop_header(rest, scope, index), self.loop_body(rest))
    }

    fn loop_header(&mut self, rest: &syntax::Loop<'a>, scope: Vec<Slot>, index: Option<Slot>) -> Checked<LoopHeader> {
        let coupling = rest.couple.as_ref().map_or(Ok(None), |invariant| self.coupling(invariant, index));
        self.loop_depths.push(self.loop_depth);
        if self.loop_depths.len() == limits::LOOPS.most + 1 {
            return self.errors.report(limits::LOOPS.exceeded_at(rest.header));
        }
        Ok(LoopHeader { span: rest.header, scope, coupling: coupling?.map(Box::new) })
    }

    fn loop_body(&mut self, rest: &syntax::Loop<'a>) -> Checked<Block> {
        self.loop_depth += 1;
        let body = self.block(&rest.body, Position::Inner);
        self.loop_depth -= 1;
        body
    }

    fn match_statement(
        &mut self,
        subject: &syntax::Expr<'a>,
        left: &syntax::Arm<'a>,
        right: &syntax::Arm<'a>,
        position: Position,
    ) -> Checked<StatementKind> {
        let (a, b) = both(annotation::resolve(&left.ty, self.errors), annotation::resolve(&right.ty, self.errors))?;
        let subject = self.infer(subject, Some(&Type::sum(a, b)));
        let sides = subject.as_ref().map_err(|error| *error).and_then(|subject| match &subject.ty {
            Type::Sum(a, b) => Ok((Type::clone(a), Type::clone(b))),
            other => self.expected("a sum such as `() + Int`", other, subject.span),
        });
        let mut arm = |arm: &syntax::Arm<'a>, ty| {
            self.scoped(|checker| both(checker.bind_typed(arm.name, &arm.ty, ty), checker.block(&arm.body, position)))
        };
        let (left, right) = both(arm(left, sides.clone().map(|(a, _)| a)), arm(right, sides.map(|(_, b)| b)))?;
        Ok(StatementKind::Match { subject: subject?, left, right })
    }

    fn returned(&mut self, value: &syntax::Expr<'a>) -> Checked<Expr> {
        if let Some(declared) = self.declared_result.clone() {
            return self.check(value, &declared?);
        }
        let so_far = self.inferred_result.clone();
        let value = self.infer(value, so_far.as_ref())?;
        self.inferred_result = Some(so_far.map_or(value.ty.clone(), |ty| common_type(&ty, &value.ty).unwrap_or(ty)));
        Ok(value)
    }

    /// Brings the `return`s of a function without a declared result to their common type.
    fn convert_returns(&mut self, mut block: Block, result: &Type) -> Checked<Block> {
        let Statement { kind, span } = block.pop().expect("a block in last position returns");
        let kind = match kind {
            StatementKind::Return(value) => StatementKind::Return(self.convert(value, result)?),
            StatementKind::If { condition, then, otherwise } => {
                let (then, otherwise) = (self.convert_returns(then, result)?, self.convert_returns(otherwise, result)?);
                StatementKind::If { condition, then, otherwise }
            }
            StatementKind::Match { subject, left: (a, left), right: (b, right) } => {
                let (left, right) = (self.convert_returns(left, result)?, self.convert_returns(right, result)?);
                StatementKind::Match { subject, left: (a, left), right: (b, right) }
            }
            other => other,
        };
        block.push(Statement { kind, span });
        Ok(block)
    }
}

/// Whether it is a `return`, or has one in a branch.
fn returns(statement: &syntax::Statement<'_>) -> bool {
    let any = |block: &syntax::Block<'_>| block.statements.iter().any(returns);
    match &*statement.kind {
        Written::Return(_) => true,
        Written::If { then, otherwise, .. } => any(then) || otherwise.as_ref().is_some_and(any),
        Written::Match { left, right, .. } => any(&left.body) || any(&right.body),
        _ => false,
    }
}

fn missing_return(span: Span, label: &str) -> Diagnostic {
    Diagnostic::error("a `return` is missing")
        .label(span, label)
        .note("`return` is the last statement of a function, or of every branch of its last `if` or `match`")
}
