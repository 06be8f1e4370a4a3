const { runInContext } = require("node:vm");
const { TestEnvironment } = require("jest-environment-node");
const { loadOnce } = require("./load-once");

const BUILT_INS = `Array, BigInt, Boolean, Error, Float64Array, Function, Int32Array, JSON, Map, Math, Number, Object,
  Promise, Reflect, RegExp, Set, String, Symbol, Uint8Array, Uint16Array, WeakMap, WeakSet, isFinite, isNaN, parseFloat, parseInt`;

/** In jest's sandbox every look-up of a global is slow, and the tests make millions. A constant is quick. */
module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    // A test that sets the clock must set it for the modules outside the sandbox too.
    Object.assign(this.global, { loadOnce, Date });
    runInContext(`const { ${BUILT_INS} } = globalThis;`, this.context);
  }
};
