declare module 'ruffle-bindings' {
  export interface RuffleHandle {
    load_data(movie: Uint8Array, variables: object, fileName: string): void;
  }
}
