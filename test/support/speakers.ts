/** Runs in the page. It tells `report` what the speakers get, and which sound hint the movie shows. */
export function listenToSpeakers(report, milliseconds) {
  window.AudioContext = class extends AudioContext {
    analyser = new AnalyserNode(this, { fftSize: 4096 });

    constructor(options) {
      super(options);
      this.analyser.connect(super.destination);
      const samples = new Float32Array(4096);
      setInterval(() => {
        this.analyser.getFloatTimeDomainData(samples);
        const steps = samples.slice(1).map((sample, index) => Math.abs(sample - samples[index]));
        const hint = document
          .querySelector('afterflash-player')
          .shadowRoot.querySelector('.sound-hint')?.title;
        report({ state: this.state, peak: Math.max(...samples), largestStep: Math.max(...steps), hint });
      }, milliseconds);
    }

    get destination() {
      return this.analyser;
    }
  };
}
