import { GL } from './gl.js';

type Values = readonly (number | boolean)[];

/** A call that sets one part of WebGL's state. */
export interface SettingCall {
  slot: string;
  method: string;
  values: Values;
  /** Equal for equal calls. */
  text: string;
}

/** Blending, masking and the like, as they were at one draw. Equal settings are the same object. */
export interface DrawSettings {
  id: number;
  /** All but the switch for blending. */
  calls: readonly SettingCall[];
  blends: boolean;
  /** An opaque colour leaves nothing of what was there. */
  opaqueReplaces: boolean;
  /** Any colour, opaque or not, leaves nothing of what was there. */
  replaces: boolean;
  /** A colour of all zeros changes nothing. */
  ignoresTransparent: boolean;
  /** The stencil value that a pixel must have to be drawn: none, a number, or NaN for any other test. */
  maskLevel: number | undefined;
  /** What a drawn pixel does to the stencil, if anything: `INCR`, `DECR`, or NaN for anything else. */
  maskChange: number | undefined;
}

/** The capability without which a setting has no effect. */
const CAPABILITIES: Readonly<Record<string, number>> = {
  blendEquationSeparate: GL.BLEND,
  blendFuncSeparate: GL.BLEND,
  cullFace: GL.CULL_FACE,
  depthFunc: GL.DEPTH_TEST,
  stencilFuncSeparate: GL.STENCIL_TEST,
  stencilOpSeparate: GL.STENCIL_TEST,
};
const SWITCHES = [GL.BLEND, GL.CULL_FACE, GL.DEPTH_TEST, GL.STENCIL_TEST];
const KEEPS_DESTINATION: Values = [GL.ONE, GL.ONE_MINUS_SRC_COLOR, GL.ONE_MINUS_SRC_ALPHA];

function settingCall(slot: string, method: string, values: Values): SettingCall {
  return { slot, method, values, text: `${method}(${values.join()})` };
}

/** Follows the core's state calls. Nearly all of them repeat what is set already. */
export class SettingsRecorder {
  readonly #enabled = new Set<number>();
  readonly #calls = new Map<string, SettingCall>();
  readonly #known = new Map<string, DrawSettings>();
  #current: DrawSettings | undefined;
  #hasDepth = false;

  isEnabled(capability: number): boolean {
    return this.#enabled.has(capability);
  }

  switch(capability: number, on: boolean): void {
    if (this.#enabled.has(capability) === on) return;
    if (on) this.#enabled.add(capability);
    else this.#enabled.delete(capability);
    this.#current = undefined;
  }

  set(method: keyof WebGL2RenderingContext, values: Values, slot: string = method): void {
    if (this.#calls.get(slot)?.values.every((value, index) => value === values[index])) return;
    this.#calls.set(slot, settingCall(slot, method, values));
    this.#current = undefined;
  }

  setForFace(method: keyof WebGL2RenderingContext, face: number, values: Values): void {
    if (face !== GL.BACK) this.set(method, [GL.FRONT, ...values], method);
    if (face !== GL.FRONT) this.set(method, [GL.BACK, ...values], `${method} back`);
  }

  snapshot(hasDepth: boolean): DrawSettings {
    if (this.#current && hasDepth === this.#hasDepth) return this.#current;
    this.#hasDepth = hasDepth;
    // What has no effect is left out, so that it cannot make equal draws look different.
    const active = new Set<number>(SWITCHES.filter((capability) => this.#enabled.has(capability)));
    if (!hasDepth) active.delete(GL.DEPTH_TEST);
    if (
      !hasDepth &&
      this.#frontValues('stencilFuncSeparate')[0] === GL.ALWAYS &&
      this.#stencilChange() === undefined
    )
      active.delete(GL.STENCIL_TEST);
    const calls = SWITCHES.map((each) =>
      settingCall(`${each}`, active.has(each) ? 'enable' : 'disable', [each]),
    );
    for (const call of this.#calls.values()) {
      const capability = CAPABILITIES[call.method];
      if (capability ? active.has(capability) : hasDepth || call.method !== 'depthMask') calls.push(call);
    }
    const text = calls.map((call) => call.text).join();
    this.#current = this.#known.get(text) ?? this.#describe(calls, active);
    this.#known.set(text, this.#current);
    return this.#current;
  }

  #values(slot: string): Values {
    return this.#calls.get(slot)?.values ?? [];
  }

  /** Without a depth buffer, the core treats both faces alike. */
  #frontValues(slot: string): Values {
    return this.#values(slot).slice(1);
  }

  #stencilChange(): number | undefined {
    const [fail, depthFail, pass] = this.#frontValues('stencilOpSeparate');
    if (fail !== GL.KEEP || depthFail !== GL.KEEP) return NaN;
    if (pass === GL.KEEP) return undefined;
    return pass === GL.INCR || pass === GL.DECR ? pass : NaN;
  }

  #describe(calls: SettingCall[], active: Set<number>): DrawSettings {
    const blends = active.has(GL.BLEND);
    const [source, destination, sourceAlpha, destinationAlpha] = this.#values('blendFuncSeparate');
    const equations = this.#values('blendEquationSeparate');
    const adds =
      source === GL.ONE && sourceAlpha === GL.ONE && equations.every((equation) => equation === GL.FUNC_ADD);
    const keeps = (factor: number): boolean => adds && destination === factor && destinationAlpha === factor;
    const writesAll = !active.has(GL.CULL_FACE) && this.#values('colorMask').every(Boolean);
    const replaces = writesAll && (!blends || keeps(GL.ZERO));
    const [test, level] = this.#frontValues('stencilFuncSeparate');
    const masked = active.has(GL.STENCIL_TEST);
    const maskChange = masked ? this.#stencilChange() : undefined;
    return {
      id: this.#known.size,
      calls: calls.filter(({ slot }) => slot !== `${GL.BLEND}`),
      blends,
      replaces,
      opaqueReplaces: replaces || (writesAll && keeps(GL.ONE_MINUS_SRC_ALPHA)),
      ignoresTransparent:
        blends &&
        maskChange === undefined &&
        equations.every((equation) => equation === GL.FUNC_ADD || equation === GL.FUNC_REVERSE_SUBTRACT) &&
        [destination, destinationAlpha].every((factor) => KEEPS_DESTINATION.includes(factor!)),
      maskLevel: masked ? (test === GL.EQUAL ? Number(level) : NaN) : undefined,
      maskChange,
    };
  }
}
