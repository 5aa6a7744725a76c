import { areEqual } from '../value/equal';
import { compareNumbers } from '../value/numbers';
import { isNumber, typeOf, type JsonNumber, type Value } from '../value/value';
import { Arithmetic, negate } from './arithmetic';
import { callFunction, type Argument } from './functions';
import type { Expression } from './syntax';

type Node<Type extends Expression['type']> = Expression & { type: Type };
type Variables = ReadonlyMap<string, Value>;

const ORDERINGS = {
  LT: (order) => order < 0,
  LTE: (order) => order <= 0,
  GT: (order) => order > 0,
  GTE: (order) => order >= 0,
} satisfies Record<string, (order: number) => boolean>;

/** Evaluates the library's syntax tree over exact values, which keep their digits and key order. */
export class Interpreter {
  readonly arithmetic = new Arithmetic();
  readonly #root: Value;
  readonly #literals: Value[];

  constructor(root: Value, literals: Value[]) {
    this.#root = root;
    this.#literals = literals;
  }

  evaluate(node: Expression, value: Value, variables: Variables): Value {
    const of = (part: Expression, current = value): Value =>
      this.evaluate(part, current, variables);
    switch (node.type) {
      case 'Current':
      case 'Identity':
        return value;
      case 'Root':
        return this.#root;
      case 'Literal':
        return typeof node.value === 'string' ? node.value : this.#literals[node.value as number]!;
      case 'Field':
        return value instanceof Map ? (value.get(node.name) ?? null) : null;
      case 'Index':
        return Array.isArray(value) ? (value.at(node.value) ?? null) : null;
      case 'Slice':
        if (typeof value === 'string') return slice([...value], node).join('');
        return Array.isArray(value) ? slice(value, node) : null;
      case 'Pipe':
      case 'IndexExpression':
        return of(node.right, of(node.left));
      case 'Subexpression': {
        const left = of(node.left);
        return left === null ? null : of(node.right, left);
      }
      case 'Flatten': {
        const items = of(node.child);
        return Array.isArray(items) ? items.flat() : null;
      }
      case 'Projection':
      case 'ValueProjection':
      case 'FilterProjection':
        return project(node, of);
      case 'MultiSelectList':
        return node.children.map((child) => of(child));
      case 'MultiSelectHash':
        return new Map(node.children.map((child) => [child.name, of(child.value)]));
      case 'OrExpression':
      case 'AndExpression': {
        const left = of(node.left);
        return isTrue(left) === (node.type === 'OrExpression') ? left : of(node.right);
      }
      case 'NotExpression':
        return !isTrue(of(node.child));
      case 'Ternary':
        return of(isTrue(of(node.condition)) ? node.trueExpr : node.falseExpr);
      case 'Comparator':
        return compare(node, of(node.left), of(node.right));
      case 'Arithmetic':
        return this.arithmetic.operate(
          node.operator,
          operand(of(node.left)),
          operand(of(node.right)),
        );
      case 'Unary': {
        const number = operand(of(node.operand));
        return node.operator === 'Minus' ? negate(number) : number;
      }
      case 'Function':
        return callFunction(node.name, argumentsOf(node, of), this.arithmetic);
      case 'LetExpression': {
        const inner = new Map(variables);
        for (const { variable, reference } of node.bindings) inner.set(variable, of(reference));
        return this.evaluate(node.expression, value, inner);
      }
      case 'Variable':
        if (variables.has(node.name)) return variables.get(node.name)!;
        throw new Error(`Error referencing undefined variable ${node.name}`);
      case 'Binding':
        throw new Error('Syntax error: = only follows a variable after let. To compare, use ==.');
      case 'ExpressionReference':
        throw new Error('Syntax error: & only starts an argument of a function.');
    }
  }
}

/** Evaluates a part of the present node, on the present value unless another is given. */
type EvaluatePart = (part: Expression, current?: Value) => Value;

function project(node: Extract<Expression, { left: Expression }>, of: EvaluatePart): Value {
  let base = of(node.left);
  const isSlice = node.left.type === 'IndexExpression' && node.left.right.type === 'Slice';
  if (isSlice && typeof base === 'string') return of(node.right, base);
  if (node.type === 'ValueProjection') base = base instanceof Map ? [...base.values()] : null;
  if (!Array.isArray(base)) return null;
  const kept =
    node.type === 'FilterProjection'
      ? base.filter((item) => isTrue(of(node.condition, item)))
      : base;
  return kept.map((item) => of(node.right, item)).filter((result) => result !== null);
}

function argumentsOf({ children }: Node<'Function'>, of: EvaluatePart): Argument[] {
  return children.map((argument) =>
    argument.type === 'ExpressionReference'
      ? (item): Value => of(argument.child, item)
      : of(argument),
  );
}

function isTrue(value: Value): boolean {
  if (Array.isArray(value)) return value.length > 0;
  if (value instanceof Map) return value.size > 0;
  return value !== null && value !== false && value !== '';
}

function compare({ name }: Node<'Comparator'>, left: Value, right: Value): Value {
  if (name === 'EQ' || name === 'NE') return areEqual(left, right) === (name === 'EQ');
  return isNumber(left) && isNumber(right) ? ORDERINGS[name](compareNumbers(left, right)) : null;
}

function operand(value: Value): JsonNumber {
  if (isNumber(value)) return value;
  throw new Error(`not-a-number: ${typeOf(value)}`);
}

/** As in Python. */
function slice<Item>(items: Item[], { start, stop, step }: Node<'Slice'>): Item[] {
  step ??= 1;
  if (step === 0) throw new Error('Invalid value: slice step cannot be 0');
  const [lowest, highest] = step > 0 ? [0, items.length] : [-1, items.length - 1];
  const clamp = (index: number): number =>
    Math.min(Math.max(index < 0 ? index + items.length : index, lowest), highest);
  const [first, last] = step > 0 ? [lowest, highest] : [highest, lowest];
  const from = start === null ? first : clamp(start);
  const to = stop === null ? last : clamp(stop);
  const length = Math.max(Math.ceil((to - from) / step), 0);
  return Array.from({ length }, (_, index) => items[from + index * step]!);
}
