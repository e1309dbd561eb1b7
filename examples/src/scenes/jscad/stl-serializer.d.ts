declare module '@jscad/stl-serializer' {
  export function serialize(options: { binary: true }, ...solids: object[]): ArrayBuffer[];
}
