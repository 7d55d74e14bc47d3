import type { Slide } from '../document/model.js';
import { parseRichText, plainText } from '../document/rich-text.js';
import { clamp, contrastingColour, create, cssColour, detach, px, setAttributes, setStyles } from '../dom.js';
import { loadImage } from '../context/load-image.js';
import type { BannerContext } from '../context/banner-context.js';
import { fontFamily } from '../text/fonts.js';
import { type Commands, createButton } from './parts.js';

const tipOf = ({ attributes }: Slide): string => plainText(parseRichText(attributes.menutiptext ?? ''));

/** Shows a slide's tip beside its button, and inside the banner. */
function createTip(
  canvas: HTMLElement,
  button: HTMLElement,
  slide: Slide,
  context: BannerContext,
): HTMLElement {
  const { menutiptextcolor, menutiptextwidth, menutipextraW, menutipextraH } = slide.attributes;
  const below = context.model.base.buttonmenu.align[0] === 'T';
  const tip = create('div', below ? 'tip below' : 'tip', canvas);
  tip.textContent = tipOf(slide);
  setAttributes(tip, { role: 'tooltip' });
  setStyles(tip, {
    color: cssColour(menutiptextcolor),
    background: contrastingColour(menutiptextcolor) === '#000' ? '#1c2026' : '#fff',
    'font-family': fontFamily(1, context),
    width: px(menutiptextwidth),
    padding: `${px(Math.max(0, 6 + menutipextraH / 2))} ${px(Math.max(0, 10 + menutipextraW / 2))}`,
  });
  const [stage, box] = [canvas.getBoundingClientRect(), button.getBoundingClientRect()];
  const scale = stage.width / canvas.offsetWidth;
  const centre = (box.left + box.width / 2 - stage.left) / scale;
  const left = clamp(centre - tip.offsetWidth / 2, 4, canvas.offsetWidth - tip.offsetWidth - 4);
  const top = below
    ? (box.bottom - stage.top) / scale + 9
    : (box.top - stage.top) / scale - 9 - tip.offsetHeight;
  setStyles(tip, { left: px(Math.round(left)), top: px(Math.round(top)), '--arrow': px(centre - left) });
  return tip;
}

async function showThumbnail(
  button: HTMLElement,
  { thumbnail }: Slide,
  context: BannerContext,
): Promise<void> {
  const image = create('img', '');
  image.alt = '';
  image.fetchPriority = 'low';
  if (!thumbnail || !(await loadImage(image, thumbnail, context))) return;
  button.classList.add('thumbnail');
  button.replaceChildren(image);
}

/** Returns the function that marks the current slide's button. */
export function createMenu(
  canvas: HTMLElement,
  context: BannerContext,
  commands: Commands,
): (position: number) => void {
  const { base, order, menuBarAlpha } = context.model;
  const options = base.buttonmenu;
  const menu = create('div', `menu at-${options.align[0]} over-${options.menualphatrigger}`, canvas);
  setAttributes(menu, { role: 'group', 'aria-label': 'Slides' });
  setStyles(menu, {
    height: px(options.bgheight),
    background: cssColour(options.bgcolor, menuBarAlpha),
    '--alpha': options.menualpha,
    '--alpha-over': options.menualphaover,
    // An invisible bar must not take the clicks of a link below it.
    'pointer-events': menuBarAlpha || options.bgstyle ? 'auto' : 'none',
  });
  if (options.bgstyle)
    setStyles(create('div', `sheen style-${options.bgstyle}`, menu), { opacity: options.bgstylealpha });
  const row = create('div', `buttons type-${options.type} from-${options.align[1]}`, menu);
  setStyles(row, {
    translate: `${px(options.offX)} ${px(options.offY)}`,
    'font-family': fontFamily(options.type, context),
    '--spacing': px(options.spacing),
    '--extra-width': px(options.extrawidth),
    '--alpha': options.buttonalpha,
    '--alpha-over': options.buttonalphaover,
  });

  let tip: HTMLElement | undefined;
  const hideTip = (): void => detach(tip);
  const buttons = order.map((slide, position) => {
    const label = [`Slide ${position + 1}`, tipOf(slide)].filter(Boolean).join(': ');
    const button = createButton('pick', label, row, () => commands.pick(position));
    button.textContent = String(position + 1);
    if (slide.thumbnail) void showThumbnail(button, slide, context);
    if (!tipOf(slide)) return button;
    const showTip = (): void => {
      hideTip();
      tip = createTip(canvas, button, slide, context);
    };
    button.addEventListener('pointerenter', showTip);
    button.addEventListener('focus', () => button.matches(':focus-visible') && showTip());
    button.addEventListener('pointerleave', hideTip);
    button.addEventListener('blur', hideTip);
    return button;
  });
  menu.addEventListener('keydown', ({ key }) => key === 'Escape' && hideTip());

  let current: HTMLElement | undefined;
  return (position) => {
    current?.removeAttribute('aria-current');
    current = buttons[position]!;
    current.setAttribute('aria-current', 'true');
  };
}
