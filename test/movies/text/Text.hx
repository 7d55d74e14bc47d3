import flash.Lib;
import flash.events.Event;
import flash.external.ExternalInterface;
import flash.net.URLLoader;
import flash.net.URLRequest;
import flash.text.TextField;
import flash.text.TextFormat;
import flash.utils.ByteArray;

/** Writes device text and loads files for the page. */
class Text {
	static function main() {
		ExternalInterface.addCallback("write", write);
		ExternalInterface.addCallback("clear", () -> Lib.current.removeChildren());
		ExternalInterface.addCallback("load", load);
		#if codepage
		flash.system.System.useCodePage = true;
		#end
		ExternalInterface.call("onReady");
	}

	/** Returns the line's width, ascent and descent. */
	static function write(text:String, font:String, size:Float, x:Float, y:Float, bold:Bool = false, italic:Bool = false) {
		var field = new TextField();
		field.defaultTextFormat = new TextFormat(font, size, 0, bold, italic);
		field.autoSize = LEFT;
		field.text = text;
		field.x = x;
		field.y = y;
		Lib.current.addChild(field);
		var line = field.getLineMetrics(0);
		return [line.width, line.ascent, line.descent];
	}

	/** Reports the text, a binary file's bytes, or the variable `a`, and the file's length. */
	static function load(url:String, format:String) {
		var loader = new URLLoader();
		loader.dataFormat = cast format;
		loader.addEventListener(Event.COMPLETE, _ -> {
			var data:Dynamic = loader.data;
			if (format == "variables") data = data.a;
			if (format == "binary") data = [for (index in 0...(data : ByteArray).length) (data : ByteArray)[index]];
			ExternalInterface.call("onLoaded", url, data, loader.bytesTotal);
		});
		loader.load(new URLRequest(url));
	}
}
