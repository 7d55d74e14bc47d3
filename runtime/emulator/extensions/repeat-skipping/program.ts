// Ruffle's shaders: https://github.com/ruffle-rs/ruffle/tree/master/render/wgpu/shaders
// A shader that matches none of these patterns is still drawn rightly, only in full.

/** The position goes through the view matrix and the world matrix, and through nothing else. */
const PLACES_BY_MATRICES =
  /(_e\d+) = \w+\.view_matrix;\s*mat4x4 (_e\d+) = \w+\.world_matrix;\s*vec4 pos = \(\(\1 \* \2\) \* vec4\(in_\.position\.x, in_\.position\.y, [01]\.0, 1\.0\)\);/;
const COPIES_TEXTURE = /vec4 (_e\d+) = texture\(\w+, vec2\(in_\.uv\)\);\s*_fs2p_location0 = \1;\s*return;/;
const BLENDS_SOURCE_OR_DISCARDS =
  /texture\((\w+), vec2\(in_\.uv\)\);\s*src = _e\d+;\s*float (_e\d+) = src\.w;\s*if \(\(\2 > 0\.0\)\)[^]*discard;/;

/** What the text of a program says about the pixels that it writes. */
export interface Traits {
  /** The uniform buffer bindings that it reads, and the texture units. */
  bindings: number[];
  units: number[];
  /** Where its view matrix is bound, and its world matrix with the colour transform. */
  placement?: { view: number; transforms: number };
  /** A fill that goes through the colour transform, a plain copy, or one of the blend modes that WebGL lacks. */
  kind?: 'colour' | 'bitmap' | 'gradient' | 'copy' | 'blend';
  /** For a blend mode, the unit of the layer that is blended. */
  sourceUnit?: number;
}

export interface Shader {
  type: number;
  source: string;
}

let programCount = 0;

/** What the core gets in place of a `WebGLProgram`. It creates fifteen, and most movies use three. */
export class Program {
  readonly id = ++programCount;
  readonly shaders: Shader[] = [];
  /** By name: the binding of each uniform block, and the unit of each sampler. */
  readonly blocks = new Map<string, number>();
  readonly samplers = new Map<string, number>();
  #linked: WebGLProgram | undefined;
  #knownTraits: Traits | undefined;

  get source(): string {
    return this.shaders.map(({ source }) => source).join('');
  }

  get traits(): Traits {
    return (this.#knownTraits ??= this.#readTraits());
  }

  use(gl: WebGL2RenderingContext): void {
    gl.useProgram((this.#linked ??= this.#link(gl)));
  }

  release(gl: WebGL2RenderingContext): void {
    if (this.#linked) gl.deleteProgram(this.#linked);
  }

  #readTraits(): Traits {
    const { source } = this;
    const traits = {
      bindings: [...new Set(this.blocks.values())],
      units: [...new Set(this.samplers.values())],
    };
    const view = this.blocks.get('common_Globals_block_0Vertex');
    const transforms = this.blocks.get('common_Transforms_block_1Vertex');
    if (view === undefined || transforms === undefined || !PLACES_BY_MATRICES.test(source)) return traits;
    const placed = { ...traits, placement: { view, transforms } };
    if (COPIES_TEXTURE.test(source)) return { ...placed, kind: 'copy' };
    const blended = BLENDS_SOURCE_OR_DISCARDS.exec(source)?.[1];
    if (blended) return { ...placed, kind: 'blend', sourceUnit: this.samplers.get(blended) };
    if (!source.includes('.mult_color')) return placed;
    if (source.includes('find_t(')) return { ...placed, kind: 'gradient' };
    return { ...placed, kind: traits.units.length > 0 ? 'bitmap' : 'colour' };
  }

  #link(gl: WebGL2RenderingContext): WebGLProgram {
    const program = gl.createProgram();
    if (gl.isContextLost()) return program;
    for (const { type, source } of this.shaders) {
      const shader = gl.createShader(type)!;
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
      gl.deleteShader(shader);
    }
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS) && !gl.isContextLost())
      throw new Error(`A shader does not compile: ${gl.getProgramInfoLog(program)}`);
    gl.useProgram(program);
    for (const [name, binding] of this.blocks)
      gl.uniformBlockBinding(program, gl.getUniformBlockIndex(program, name), binding);
    for (const [name, unit] of this.samplers) gl.uniform1i(gl.getUniformLocation(program, name), unit);
    return program;
  }
}
