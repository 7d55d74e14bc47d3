import flash.Lib;
import flash.display.Shape;
import flash.events.Event;
import flash.geom.Point;

/** The gallery's text effect: a spark writes each letter. It reads its text and parameters from its query string. */
class Skywriter {
	static inline var UNIT = 4.5;
	static inline var FRAMES_A_LETTER = 16;

	static function main() {
		var parameters = Lib.current.loaderInfo.parameters;
		var text:String = parameters.showtext == null ? "" : parameters.showtext;
		var colour = parameters.lettercolor == null ? 0xFFFFFF : Std.parseInt(parameters.lettercolor);
		var delay = parameters.letterdelay == null ? 3 : Std.parseFloat(parameters.letterdelay);
		var x = 2.0;
		for (index in 0...text.length) {
			var strokes = Alphabet.strokes(text.charAt(index));
			var width = strokes.length == 0 ? 2.0 : 0.0;
			for (stroke in strokes) for (point in stroke) width = Math.max(width, point.x);
			write(strokes, x, colour, index * delay);
			x += (width + 2.3) * UNIT;
		}
	}

	static function write(strokes:Array<Array<Point>>, x:Float, colour:Int, delay:Float) {
		var letter = new Shape();
		letter.x = x;
		letter.y = 2;
		Lib.current.addChild(letter);
		var points = 0;
		for (stroke in strokes) points += stroke.length;

		var frame = 0;
		function draw(_) {
			var done = (++frame - delay) / FRAMES_A_LETTER;
			var left = Math.floor(done * points);
			var pen:Point = null;
			letter.graphics.clear();
			letter.graphics.lineStyle(4, colour);
			for (stroke in strokes) {
				for (step in 0...stroke.length) {
					if (left-- <= 0) break;
					pen = new Point(stroke[step].x * UNIT, stroke[step].y * UNIT);
					if (step == 0) letter.graphics.moveTo(pen.x, pen.y);
					else letter.graphics.lineTo(pen.x, pen.y);
				}
			}
			if (done >= 1) letter.removeEventListener(Event.ENTER_FRAME, draw);
			else if (pen != null) drawSpark(letter, pen);
		}
		letter.addEventListener(Event.ENTER_FRAME, draw);
	}

	static function drawSpark(letter:Shape, at:Point) {
		letter.graphics.lineStyle();
		for (radius in [12, 8, 4]) {
			letter.graphics.beginFill(0xFFE9A0, 3.5 / radius);
			letter.graphics.drawCircle(at.x, at.y, radius);
			letter.graphics.endFill();
		}
	}
}
