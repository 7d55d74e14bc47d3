// Embeds one asset of each kind, as a real compiler stores them. `afterflash extract` must give them back.

@:keep @:bitmap("logo.png") class Logo extends flash.display.BitmapData {}
@:keep @:bitmap("photo.jpg") class Photo extends flash.display.BitmapData {}
@:keep @:sound("beep.mp3") class Beep extends flash.media.Sound {}
@:keep @:file("settings.xml") class Settings extends flash.utils.ByteArray {}

class Main {
	static function main() {
		final root = flash.Lib.current;
		root.addChild(new flash.display.Bitmap(new Logo(0, 0)));
		root.stage.addEventListener("click", _ -> flash.Lib.getURL(new flash.net.URLRequest(root.loaderInfo.parameters.clickTag)));
	}
}
