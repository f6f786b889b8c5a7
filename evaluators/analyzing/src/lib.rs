//! The evaluator of SICP 4.1.7: an expression is analyzed once, into code that can be executed any
//! number of times without another look at syntax. Variables are resolved to slots, as in 5.5.6.
//!
//! `analyze` recurses over the source, so it needs a stack of [`evaldiff_runtime::STACK_BYTES`].
//! Execution keeps its own stack of continuations.
//!
//! This crate is a part of evaldiff, whose stable interface is the `evaldiff` crate alone.

mod analyze;
mod code;
mod execute;
mod shortcut;

use evaldiff_runtime::{Env, Evaluator, Result, Runtime, Value};

use code::{Code, NodeId};
use execute::{Continuation, Step};

#[derive(Clone)]
pub struct Analyzing {
    rt: Runtime,
    code: Code,
    /// The values of the operators and operands of the applications in progress.
    stack: Vec<Value>,
    continuations: Vec<Continuation>,
    disposable: Option<Disposable>,
}

/// Where the newest code starts, if it has no `lambda`. Once it has finished, nothing refers to it.
#[derive(Clone)]
struct Disposable {
    nodes: usize,
    parts: usize,
    constants: usize,
    /// It has finished when there are no more continuations than this.
    depth: usize,
}

impl Evaluator for Analyzing {
    fn runtime(&mut self) -> &mut Runtime {
        &mut self.rt
    }

    fn evaluate(&mut self, expression: Value) -> Result<Value> {
        let result = self.eval(expression).and_then(|first| self.run(first));
        (self.stack, self.continuations) = Default::default();
        result
    }
}

impl Analyzing {
    pub fn new(mut rt: Runtime) -> Analyzing {
        rt.is_analyzed = true;
        Analyzing {
            rt,
            code: Code::default(),
            stack: Vec::new(),
            continuations: Vec::new(),
            disposable: None,
        }
    }

    /// The book's `((analyze exp) env)`.
    fn eval(&mut self, expression: Value) -> Result<Step> {
        Ok(Step::Execute(self.analyze(expression)?, Env::GLOBAL))
    }

    /// Reuses the room of finished code, so that a loop through `eval` does not grow.
    fn analyze(&mut self, expression: Value) -> Result<NodeId> {
        let (rt, code, depth) = (&mut self.rt, &mut self.code, self.continuations.len());
        if let Some(finished) = self.disposable.take().filter(|newest| depth <= newest.depth) {
            code.nodes.truncate(finished.nodes);
            code.parts.truncate(finished.parts);
            rt.constants.truncate(finished.constants);
        }
        let start = Disposable {
            nodes: code.nodes.len(),
            parts: code.parts.len(),
            constants: rt.constants.len(),
            depth,
        };
        let lambdas = code.lambdas.len();
        let node = analyze::analyze(rt, code, expression);
        self.disposable = (code.lambdas.len() == lambdas).then_some(start);
        rt.code_bytes =
            [size_of_val(&*code.nodes), size_of_val(&*code.parts), size_of_val(&*code.lambdas)]
                .iter()
                .sum();
        node
    }
}
