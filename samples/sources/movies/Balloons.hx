import flash.Lib;
import flash.display.GradientType;
import flash.display.Graphics;
import flash.display.Shape;
import flash.display.Sprite;
import flash.events.Event;
import flash.geom.Matrix;

/** The gallery's swf item: three hot-air balloons that drift upward. */
class Balloons {
	static inline var GORES = 8;

	static function main() {
		launch(30, 40, 0.36, [0xFFE9C7, 0x3FB6C6], 0);
		launch(400, 14, 0.26, [0xFFE9C7, 0xF4694B], 2);
		launch(110, 86, 0.95, [0xE8453C, 0xFFC15E, 0xFFF3DC, 0xFFC15E], 4);
	}

	static function launch(x:Float, y:Float, size:Float, colours:Array<Int>, phase:Float) {
		var balloon = new Sprite();
		var flame = new Shape();
		drawEnvelope(balloon.graphics, colours);
		drawBasket(balloon.graphics);
		flame.graphics.beginFill(0xFFE9A0);
		flame.graphics.drawEllipse(-2, -10, 4, 10);
		flame.y = 74;
		balloon.addChild(flame);
		balloon.scaleX = balloon.scaleY = size;
		Lib.current.addChild(balloon);

		var frame = 0;
		function move(_) {
			var seconds = frame++ / 30;
			var risen = 1 - Math.exp(-seconds / 9);
			balloon.x = x + risen * 70 * size;
			balloon.y = y - risen * 44 * size + Math.sin(seconds + phase) * 3 * size;
			balloon.rotation = Math.sin(seconds * 0.8 + phase) * 2;
			flame.scaleY = 0.8 + 0.3 * Math.sin(seconds * 23 + phase);
		}
		move(null);
		balloon.addEventListener(Event.ENTER_FRAME, move);
	}

	/** The part of the envelope between two seams, each from -1 at the left to 1 at the right. */
	static function fillPanel(canvas:Graphics, from:Float, to:Float) {
		canvas.moveTo(0, -50);
		canvas.curveTo(from * 21, -50, from * 35, -36);
		canvas.curveTo(from * 50, -21, from * 50, 0);
		canvas.curveTo(from * 49, 20, from * 34, 36);
		canvas.lineTo(from * 10, 64);
		canvas.lineTo(to * 10, 64);
		canvas.lineTo(to * 34, 36);
		canvas.curveTo(to * 49, 20, to * 50, 0);
		canvas.curveTo(to * 50, -21, to * 35, -36);
		canvas.curveTo(to * 21, -50, 0, -50);
		canvas.endFill();
	}

	static function drawEnvelope(canvas:Graphics, colours:Array<Int>) {
		for (gore in 0...GORES) {
			canvas.beginFill(colours[gore % colours.length]);
			fillPanel(canvas, -Math.cos(Math.PI * gore / GORES), 1);
		}
		var light = new Matrix();
		light.createGradientBox(170, 190, 0, -108, -112);
		canvas.beginGradientFill(GradientType.RADIAL, [0xFFF3DC, 0x7A3F8F, 0x2A1F66], [0.3, 0.08, 0.7], [0, 120, 255], light);
		fillPanel(canvas, -1, 1);
	}

	static function drawBasket(canvas:Graphics) {
		canvas.lineStyle(0.8, 0x2A1F4F);
		for (side in [-1, 1]) {
			canvas.moveTo(side * 10, 64);
			canvas.lineTo(side * 6, 78);
		}
		canvas.lineStyle();
		canvas.beginFill(0x5C2F3A);
		canvas.drawRoundRect(-7, 77, 14, 11, 4);
		canvas.endFill();
	}
}
