import type { SavedPage } from '../../../runtime/archive/index-format.js';
import { foldPath } from '../../../runtime/archive/paths.js';
import { type Archive, folderOf, groupBy, nameOf } from '../archive.js';

/** What browsers add to a page's name, in their several languages, to name the folder of its files. */
export const SAVED_FOLDER_ENDINGS =
  '_files .files _file -filer -Dateien _fichiers _archivos _arquivos _ficheiros _bestanden _pliki _soubory _tiedostot _dosyalar _elemei'.split(
    ' ',
  );
/** Browsers number the second file of a name. */
const COPY_NUMBER = /(\(\d+\)|\[\d+\]|_00\d)(?=\.\w+$)/;

function stemOf(folder: string): string | undefined {
  const ending = SAVED_FOLDER_ENDINGS.find((it) => folder.endsWith(`${it}/`));
  return ending && folder.slice(0, -ending.length - 1);
}

/** The pages that "Save page as" wrote, with their folders. */
export function findSavedPages(archive: Archive): SavedPage[] {
  const inFolders = archive.list().filter(({ path }) => stemOf(folderOf(path)));
  return [...groupBy(inFolders, ({ path }) => folderOf(path))].flatMap(([folder, files]): SavedPage[] => {
    const stem = stemOf(folder)!;
    const page = ['.html', '.htm', '.xhtml'].map((ending) => archive.find(stem + ending)).find(Boolean);
    const copies = groupBy(files, ({ path }) => foldPath(nameOf(path)).replace(COPY_NUMBER, ''));
    const ambiguous = [...copies].filter(([name, all]) => all.length > 1 && archive.find(folder + name));
    return page ? [[page.path, folder, ambiguous.map(([name]) => name)]] : [];
  });
}
