// Replaces the methods that run a validator's unions and lists, for the length of one call.
import { addTo } from '../../runtime/callbacks.js';
import { TOO_MUCH_WORK } from '../data/work-limit.js';
import { refuse } from '../parsers/run-parser.js';
import { createMemory } from './memory.js';
import { runnerOf, type Method } from './runners.js';
import { definitionOf, itemOf, surveyOf, type Node, type Survey } from './survey.js';

const SHORT_LIST = 16;

/** Replaces a method, until the returned function is called. */
function replace(owner: object, name: string, wrap: (method: Method) => Method): () => void {
  const methods = owner as Record<string, Method>;
  const method = methods[name]!;
  const isOwn = Object.getOwnPropertyDescriptor(owner, name);
  let current = wrap(method);
  // A validator that is built meanwhile may copy our method, and outlive the call.
  methods[name] = function (...args) {
    return current.apply(this, args);
  };
  return () => {
    current = method;
    if (isOwn) methods[name] = method;
    else delete methods[name];
  };
}

/** Zod 3 and Valibot call a lazy's getter for each value, and it may build new validators each time. */
function once(getter: Method, onBuilt: (target: Node) => void): Method {
  let target: Node | undefined;
  return () => {
    if (target) return target;
    target = getter() as Node;
    onBuilt(target);
    return target;
  };
}

/** One bad item fails a list, so the thousands that may follow it need no issues of their own. */
function upToFirstBad(item: Node, input: unknown): unknown {
  if (!Array.isArray(input) || input.length <= SHORT_LIST) return input;
  const at = input.findIndex((part) => {
    const result = item['~standard'].validate(part);
    if (!('then' in result)) return result.issues;
    // The item's check threw, and will again when the list runs it.
    result.catch(() => {});
    return refuse('the schema threw an error');
  });
  return at < 0 ? input : input.slice(0, Math.max(at + 1, SHORT_LIST));
}

/** Whether the methods that we replace are there, and are not frozen. */
export const takesShortcuts = ({ nodes }: Survey): boolean =>
  nodes.every((node) => {
    const [owner, name] = runnerOf(node);
    const isOpen = Object.isExtensible(owner) && Object.isExtensible(definitionOf(node));
    return isOpen && typeof Reflect.get(owner, name) === 'function';
  });

const installed = /* @__PURE__ */ new Set<Node>();

/**
 * Runs a function, during which a validator takes shortcuts. A call inside another shares its memory.
 *
 * @param parts How many parts the value has, at most.
 */
export function withShortcuts<T>(survey: Survey, parts: number, run: () => T): T {
  const { recall, isSpent } = createMemory(survey.hasTransform, parts);
  const keepsAllIssues = survey.readsIssues;
  const undo: (() => void)[] = [];

  function installIn(target: Node): void {
    // A value with no long list would gain nothing, and a survey takes time.
    const built = parts > SHORT_LIST && surveyOf(target);
    if (built && takesShortcuts(built)) built.nodes.forEach(install);
  }

  function install(node: Node): void {
    if (installed.has(node)) return;
    const item = !keepsAllIssues && itemOf(node);
    const shorten = (input: unknown): unknown => (item ? upToFirstBad(item, input) : input);
    const [owner, name, wrap] = runnerOf(node);
    undo.push(
      addTo(installed, node),
      replace(owner, name, (method) => wrap(method, { recall, shorten, keepsAllIssues })),
    );
    // A getter with a parameter chooses by the value.
    const definition = definitionOf(node);
    if (node._zod || (definition.getter as Method | undefined)?.length !== 0) return;
    undo.push(replace(definition, 'getter', (getter) => once(getter, installIn)));
  }

  try {
    survey.nodes.forEach(install);
    return run();
  } catch (error) {
    // Zod hides our error behind a promise.
    if (isSpent()) refuse(TOO_MUCH_WORK);
    throw error;
  } finally {
    undo.reverse().forEach((restore) => restore());
  }
}
