import flash.geom.Point;

/** Capitals drawn with one pen, 8 units high. A stroke lists its points as digit pairs; `~` marks a control point. */
class Alphabet {
	static inline var CURVE_STEPS = 8;
	static var LETTERS = [
		"A" => "08 30 68,15 55", "B" => "08 00 20 ~50 52 ~54 24 04,24 ~54 56 ~58 28 08",
		"C" => "61 ~50 40 ~00 04 ~08 48 ~58 67", "D" => "08 00 20 ~60 64 ~68 28 08", "E" => "40 00 08 48,04 34",
		"F" => "40 00 08,04 34", "G" => "61 ~50 40 ~00 04 ~08 48 ~78 74 44", "H" => "00 08,04 54,50 58",
		"I" => "00 08", "J" => "40 46 ~48 28 ~08 06", "K" => "00 08,50 05,23 58", "L" => "00 08 48",
		"M" => "08 00 36 60 68", "N" => "08 00 58 50", "O" => "40 ~00 04 ~08 48 ~88 84 ~80 40",
		"P" => "08 00 20 ~50 52 ~55 25 05", "Q" => "40 ~00 04 ~08 48 ~88 84 ~80 40,55 88",
		"R" => "08 00 20 ~50 52 ~54 24 04,24 58", "S" => "51 ~40 30 ~00 02 ~03 34 ~55 56 ~58 28 ~18 07",
		"T" => "00 60,30 38", "U" => "00 05 ~08 38 ~68 65 60", "V" => "00 38 60", "W" => "00 28 41 68 80",
		"X" => "00 58,50 08", "Y" => "00 34 60,34 38", "Z" => "00 50 08 58", "-" => "05 35", "!" => "00 05,07 08"
	];

	/** Empty for a character that the alphabet lacks. */
	public static function strokes(letter:String):Array<Array<Point>> {
		var drawing = LETTERS[letter.toUpperCase()];
		return drawing == null ? [] : drawing.split(",").map(flatten);
	}

	static function flatten(stroke:String):Array<Point> {
		var points:Array<Point> = [];
		var control:Point = null;
		for (word in stroke.split(" ")) {
			var point = new Point(Std.parseInt(word.substr(-2, 1)), Std.parseInt(word.substr(-1)));
			if (word.charAt(0) == "~") {
				control = point;
				continue;
			}
			if (points.length == 0) {
				points.push(point);
				continue;
			}
			var from = points[points.length - 1];
			var via = control == null ? Point.interpolate(from, point, 0.5) : control;
			for (step in 1...CURVE_STEPS + 1) {
				var amount = step / CURVE_STEPS;
				points.push(Point.interpolate(Point.interpolate(point, via, amount), Point.interpolate(via, from, amount), amount));
			}
			control = null;
		}
		return points;
	}
}
