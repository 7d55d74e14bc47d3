/** False for the notes on speed that Chromium's software WebGL writes to the console. */
export const isOurs = (complaint) => !complaint.includes('GL Driver Message');
