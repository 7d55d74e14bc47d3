import flash.Lib;
import flash.display.*;
import flash.external.ExternalInterface;
import flash.filters.*;
import flash.geom.*;
import flash.net.URLRequest;
import flash.text.*;

/**
 * Twelve cells of 80 by 80 pixels, each drawn in another way. Nothing moves until the page calls `change`, so two
 * copies can be compared pixel for pixel.
 */
class Scenes {
  static final root = Lib.current;
  static final changes = new Map<String, Int->Void>();
  static var cells = 0;

  static function main() {
    root.stage.scaleMode = SHOW_ALL;
    backdrop();
    shapes();
    filters();
    masks();
    blends();
    bitmaps();
    slides();
    text();
    video();
    stage3D();
    changes['quality'] = step -> root.stage.quality = step % 2 == 1 ? LOW : HIGH;
    changes['fade'] = step -> root.alpha = 1 - step % 2 * 0.3;
    ExternalInterface.addCallback('change', (name:String, step:Int) -> changes[name](step));
    ExternalInterface.addCallback('changes', () -> [for (name in changes.keys()) name]);
    var frames = 0;
    root.addEventListener('enterFrame', _ -> frames++);
    ExternalInterface.addCallback('frames', () -> frames);
  }

  static function add<T:DisplayObject>(parent:DisplayObjectContainer, child:T, x = 0.0, y = 0.0):T {
    child.x = x;
    child.y = y;
    parent.addChild(child);
    return child;
  }

  static function cell():Sprite {
    final index = cells++;
    return add(root, new Sprite(), index % 4 * 80, Std.int(index / 4) * 80);
  }

  static function disc(colour:Int, radius = 20, alpha = 1.0):Shape {
    final shape = new Shape();
    shape.graphics.beginFill(colour, alpha);
    shape.graphics.drawCircle(0, 0, radius);
    return shape;
  }

  static function box(colour:Int, width:Int, height:Int):Shape {
    final shape = new Shape();
    shape.graphics.beginFill(colour);
    shape.graphics.drawRect(0, 0, width, height);
    return shape;
  }

  static function noise(seed:Int, transparent:Bool):Bitmap {
    final data = new BitmapData(60, 60, transparent);
    data.noise(seed, 0, 255, transparent ? 15 : 7);
    return new Bitmap(data, NEVER, true);
  }

  /** A cached picture of exactly the stage's size, which must not be taken for one of the stage's own surfaces. */
  static function backdrop() {
    final layer = add(root, new Sprite());
    final paper = add(layer, box(0xe8e0d0, 320, 240));
    // A window onto the Stage3D layer behind.
    paper.graphics.drawRect(2, 2, 10, 10);
    final spot = add(layer, disc(0xc0d0e8, 50), 160, 120);
    layer.cacheAsBitmap = true;
    changes['backdrop'] = step -> spot.x = 160 + step * 7;
  }

  static function shapes() {
    final parent = cell();
    final first = add(parent, disc(0xd03020, 20, 0.7), 30, 30);
    add(parent, disc(0x2030d0, 20, 0.7), 45, 45);
    changes['move'] = step -> first.x = 30 + step * 3.35;
    changes['order'] = _ -> parent.swapChildrenAt(0, 1);

    final drawn = add(cell(), new Shape());
    var last = 0;
    final redraw = (step:Int) -> {
      last = step;
      final matrix = new Matrix();
      matrix.createGradientBox(60, 60, step);
      drawn.graphics.clear();
      drawn.graphics.lineStyle(0, 0);
      drawn.graphics.beginGradientFill(LINEAR, [0xff8000, 0x0080ff + step * 0x300000], [1, 0.5], [0, 255], matrix);
      drawn.graphics.drawRoundRect(10, 10, 60, 60, 20);
    };
    // Old movies often draw the same thing again on every frame.
    root.addEventListener('enterFrame', _ -> redraw(last));
    changes['gradient'] = redraw;

    // More shapes than the renderer draws in one pass.
    final crowd = cell();
    for (index in 0...100) add(crowd, disc(index * 0x020501, 3), 8 + index % 10 * 7, 8 + Std.int(index / 10) * 7);
    changes['remove'] = step -> crowd.removeChildAt(step * 9);
  }

  static function filters() {
    final parent = cell();
    final glowing = add(parent, disc(0x208040, 14), 25, 25);
    final blurred = add(parent, disc(0x802080, 14), 55, 55);
    var blur = 4;
    glowing.filters = [new GlowFilter(0xff0000), new DropShadowFilter()];
    root.addEventListener('enterFrame', _ -> blurred.filters = [new BlurFilter(blur, blur)]);
    changes['blur'] = step -> blur = 4 + step * 3;
    changes['glow'] = step -> glowing.rotation = glowing.y = 25 + step * 4;
  }

  static function masks() {
    final parent = cell();
    final content = add(parent, new Sprite());
    add(content, box(0x00a0a0, 80, 80));
    final inner = add(content, noise(1, false), 20, 20);
    final outline = content.mask = add(parent, disc(0, 30), 40, 40);
    inner.mask = add(content, box(0, 30, 50), 25, 15);
    // A mask works whatever its own alpha.
    outline.alpha = 0;
    changes['mask'] = step -> outline.x = 40 - step * 4.5;
    changes['masked'] = step -> inner.y = 20 + step * 5;

    final soft = cell();
    final picture = add(soft, noise(2, false), 10, 10);
    final edge = add(soft, disc(0, 22), 40, 40);
    edge.filters = [new BlurFilter(8, 8)];
    picture.cacheAsBitmap = edge.cacheAsBitmap = true;
    picture.mask = edge;
    changes['soft mask'] = step -> edge.y = 40 + step * 4;
  }

  static function blends() {
    final parent = cell();
    final under = add(parent, box(0xf0c020, 50, 50), 15, 15);
    final over = [for (index in 0...3) add(parent, disc(0x3080f0, 14), 20 + index * 20, 20 + index * 20)];
    for (index => mode in [BlendMode.MULTIPLY, BlendMode.ADD, BlendMode.DIFFERENCE]) over[index].blendMode = mode;
    changes['blended'] = step -> over[step % 3].x += 5;
    changes['under blend'] = step -> under.y = 15 + step * 4;

    final layer = cell();
    layer.blendMode = LAYER;
    add(layer, box(0x606060, 60, 60), 10, 10);
    final hole = add(layer, disc(0, 12, 0.8), 30, 40);
    hole.blendMode = ERASE;
    changes['erase'] = step -> hole.x = 30 + step * 6;
    changes['blend mode'] = step -> hole.blendMode = step % 2 == 1 ? ALPHA : ERASE;
  }

  static function bitmaps() {
    final data = new BitmapData(70, 70, true, 0x40000000);
    data.fillRect(new Rectangle(20, 40, 20, 20), 0xffffff00);
    add(cell(), new Bitmap(data), 5, 5);
    // Each of these builds on what the bitmap held before.
    changes['draw'] = step -> data.draw(disc(0xff00ff, 12, 0.5), new Matrix(1, 0, 0, 1, 15 + step * 9, 30));
    changes['read back'] = step -> {
      data.draw(disc(0x00ff00 + step * 90, 8), new Matrix(1, 0, 0, 1, 50, 55));
      data.fillRect(new Rectangle(step * 10, 0, 10, 10), data.getPixel32(50, 55));
    };
    changes['apply filter'] = _ -> data.applyFilter(data, data.rect, new Point(), new BlurFilter(3, 3));
  }

  /** Pictures that hide each other wholly, partly or not at all. */
  static function slides() {
    final parent = cell();
    final hidden = add(parent, disc(0xff0000, 10), 40, 40);
    final pictures = [for (index in 0...3) add(parent, noise(3 + index, index == 2), 10, 10)];
    pictures[2].alpha = 0;
    changes['cross-fade'] = step -> pictures[1].alpha = step % 2 == 1 ? 0.5 : 1;
    changes['translucent'] = step -> pictures[2].alpha = step % 2;
    changes['uncover'] = step -> hidden.x = 66 + step * 2;
    changes['slide'] = step -> pictures[1].x = 10 + step * 0.4;
  }

  static function text() {
    final field = add(cell(), new TextField(), 5, 25);
    field.type = INPUT;
    field.border = field.background = true;
    field.width = 70;
    field.height = 24;
    changes['text'] = step -> field.appendText(Std.string((step : Int)));
    ExternalInterface.addCallback('blurText', () -> {
      root.stage.focus = null;
      return field.text;
    });
  }

  /** AGAL bytecode that copies register 0 of a kind (0 for attributes, 1 for constants) to the output. */
  static function copyingShader(shaderKind:Int, registerKind:Int):flash.utils.ByteArray {
    final code = new flash.utils.ByteArray();
    code.endian = LITTLE_ENDIAN;
    for (byte in [0xa0, 1, 0, 0, 0, 0xa1, shaderKind, 0, 0, 0, 0, 0, 0, 0xf, 3, 0, 0, 0, 0xe4, registerKind]) code.writeByte(byte);
    code.length += 11;
    return code;
  }

  static function stage3D() {
    final layer = root.stage.stage3Ds[0];
    layer.addEventListener('context3DCreate', _ -> {
      final context = layer.context3D;
      context.configureBackBuffer(64, 64, 0, true);
      final program = context.createProgram();
      program.upload(copyingShader(0, 0), copyingShader(1, 1));
      context.setProgram(program);
      final corners = context.createVertexBuffer(3, 2);
      corners.uploadFromVector(flash.Vector.ofArray([-1.0, -1, -1, 3, 3, -1]), 0, 3);
      context.setVertexBufferAt(0, corners, 0, FLOAT_2);
      final triangle = context.createIndexBuffer(3);
      triangle.uploadFromVector(flash.Vector.ofArray(([0, 1, 2] : Array<UInt>)), 0, 3);
      changes['3D'] = step -> {
        // Keeping the depth makes the renderer clear its new depth buffer apart.
        context.clear(0, 0, 0, 1, 1, 0, flash.display3D.Context3DClearMask.COLOR);
        context.setDepthTest(false, ALWAYS);
        context.setProgramConstantsFromVector(FRAGMENT, 0, flash.Vector.ofArray([step / 5, 0.5, 0, 1]));
        context.drawTriangles(triangle);
        context.present();
      };
    });
    layer.requestContext3D();
  }

  static function video() {
    final loader = add(cell(), new Loader(), 8, 16);
    loader.contentLoaderInfo.addEventListener('init', _ -> {
      final clip:MovieClip = cast loader.content;
      clip.stop();
      changes['video'] = step -> clip.gotoAndStop(step + 1);
      ExternalInterface.call('onScenesReady');
    });
    loader.load(new URLRequest('/movies/scenes/video.swf'));
  }
}
