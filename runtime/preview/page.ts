// The script of the page that `afterflash preview` serves.
import { Preview } from './preview.js';
import { type BannerVersion, VERSIONS_PATH } from './version.js';

const preview = new Preview(document.body);
const versions = new EventSource(VERSIONS_PATH);
versions.onmessage = ({ data }) => void preview.update(JSON.parse(data as string) as BannerVersion);
versions.onerror = () => preview.setStatus('stopped', 'The command has stopped, so changes do not show');
