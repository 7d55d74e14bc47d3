// The package's types are its sources, which do not compile under our settings. tsconfig.json points here instead.
export function decompress(data: Uint8Array): Uint8Array;
