// GSAP declares only its full build, which brings CSSPlugin along.
declare module 'gsap/gsap-core.js' {
  export { gsap } from 'gsap';
}
