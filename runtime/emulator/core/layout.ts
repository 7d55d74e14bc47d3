// All that we know of one build of Ruffle's core beyond its imports and exports. The compiler chose the offsets and the
// order of parameters, so extensions use them only with the core of this hash. docs/upgrading-ruffle.md says how to
// read them again. Paths are within https://github.com/ruffle-rs/ruffle/tree/v0.6.0. The build reads this file too, so it
// imports nothing.

/** Of the `.wasm` in the npm package. */
export const VERIFIED_CORE_SHA256 = 'e4ba64aa1dc9f7f2368602dd0fc2c51046f3e35baba8116d6cf3ae930a63aa02';

const LAYOUT_CONTEXT =
  '<ruffle_core::context::UpdateContext as ruffle_core::html::layout::context::LayoutContext>';
const CANVAS_FONTS =
  '<ruffle_web::ui::canvas_font_renderer::CanvasFontRenderer as ruffle_core::font::font_renderer::FontRenderer>';
const DISPLAY_OBJECT =
  '<ruffle_core::display_object::DisplayObject as ruffle_core::display_object::TDisplayObject>';
const RENDER_CLOSURE = 'ruffle_core::display_object::render_base::{closure#3}';

export type Signature = readonly [rustName: string, parameters: string, returns?: string];

/** The functions that the build makes callable and replaceable. Their order gives their numbers. */
export const FUNCTIONS = {
  defaultFont: [`${LAYOUT_CONTEXT}::default_font`, 'result context kind bold italic'],
  deviceFont: [`${LAYOUT_CONTEXT}::get_or_sort_device_fonts`, 'result context name nameLength bold italic'],
  describeFont: [
    '<ruffle_core::font::font_descriptor::FontDescriptor>::from_parts',
    'result name nameLength bold italic',
  ],
  fontFromFile: [
    '<ruffle_core::font::Font>::from_font_file',
    'result collector descriptor data dataMethods index type',
  ],
  fontFromTag: [
    '<ruffle_core::font::Font>::from_swf_tag',
    'collector renderer rendererMethods tag encoding type',
    'font',
  ],
  parseFontFile: ['<ttf_parser::Face>::parse', 'result bytes length index'],
  glyphOfFont: ['<ruffle_core::font::Font>::get_glyph_for_char', 'result fontReference codePoint'],
  renderGlyph: [`${CANVAS_FONTS}::render_glyph`, 'result renderer codePoint'],
  kerning: [`${CANVAS_FONTS}::calculate_kerning`, 'renderer left right', 'twips'],
  encodingForLabel: ['<encoding_rs::Encoding>::for_label', 'label length', 'encoding'],
  decode: ['<encoding_rs::Encoding>::decode_without_bom_handling', 'result encoding bytes length'],
  decodeUtf8: ['<alloc::string::String>::from_utf8_lossy', 'result bytes length'],
  bytesToAvm2String: [
    'ruffle_core::avm2::globals::flash::utils::byte_array::strip_bom',
    'context bytes length',
    'string',
  ],
  setUseCodepage: [
    'ruffle_core::avm1::globals::system::set_use_code_page',
    'result activation system arguments count',
  ],
  formatString: ['alloc::fmt::format::format_inner', 'result template arguments'],
  drawObject: [`${DISPLAY_OBJECT}::render_self`, 'kind object context'],
  boundsOfObject: [`${DISPLAY_OBJECT}::bounds_with_transform`, 'result kind object matrix mode'],
  drawWithMasks: [
    `ruffle_core::display_object::apply_standard_mask_and_scroll::<${RENDER_CLOSURE}>`,
    'kind object context closure applyTransform',
  ],
  drawCachedBitmap: [RENDER_CLOSURE, 'closure context'],
  drawDrawing: ['<ruffle_core::drawing::Drawing>::render', 'drawing context'],
  readMovie: [
    '<ruffle_common::tag_utils::SwfMovie>::from_data',
    'result bytes length url loaderUrl loadBytesInfo',
  ],
} as const satisfies Record<string, Signature>;

export type FunctionName = keyof typeof FUNCTIONS;

/** `Result<SwfMovie>` of core/common/src/tag_utils.rs, and its first word for an error. Read the end of `from_data`. */
export const MovieResult = { DeclaredLength: 72, FileLength: 88, Failed: -1 } as const;

/** The sizes of the `Cow<str>` that `from_utf8_lossy` returns, and of the same with the flag that `decode` adds. */
export const StringSize = { Plain: 12, Decoded: 16 } as const;

/** core/src/font.rs: offsets in the `Result<Font>` of `from_font_file` and the `Option<GlyphRef>` of `get_glyph_for_char`. */
export const FontResult = { Font: 4, Glyph: 8, Size: 12 } as const;
/** With or without an `Option` and a `OnceCell` about it. */
export const GLYPH_SIZE = 16;
/** The variants of `DefaultFont`. */
export const DEFAULT_FONTS = ['_sans', '_serif', '_typewriter', '_ゴシック', '_等幅', '_明朝'];

// `DisplayObject` and `DisplayObjectBase` of core/src/display_object.rs, and what draws them. Read the code of
// `apply_standard_mask_and_scroll`, `set_scale9grid` and `local_to_global_matrix_without_own_scroll_rect`.
export const ObjectKind = { Graphic: 6, MorphShape: 7, MovieClip: 8 } as const;
export const ObjectBase = { ScalingGrid: 64, Matrix: 160, Masker: 216, ScrollRect: 276 } as const;
export const NO_MASKER = -1;
export const NO_RECTANGLE = 0x7ffffff;
export const ENGINE_BOUNDS = 0;
export const MATRIX_SIZE = 24;
export const RECTANGLE_SIZE = 16;
/** core/src/context.rs */
export const RenderContext = { MaskersInProgress: 12, TransformStack: 44 } as const;
/** render/src/transform.rs */
export const TransformStack = { Items: 4, Length: 8, ItemSize: 72, MatrixInItem: 32 } as const;
