import { clamp } from '../ui/clamp';

/**
 * The current step, from 0 to `last`, which advances by itself while playing. It stays in that range even if the
 * steps change. It must be made while a component starts.
 */
export class Player {
  isPlaying = $state(false);
  speed = $state(1);
  private wanted = $state(0);

  constructor(
    readonly last: () => number,
    stepMilliseconds: number,
  ) {
    $effect(() => {
      if (!this.isPlaying) return;
      const timer = setInterval(() => {
        this.wanted = this.step + 1;
        if (this.step === last()) this.isPlaying = false;
      }, stepMilliseconds / this.speed);
      return () => clearInterval(timer);
    });
  }

  get step(): number {
    return clamp(this.wanted, 0, this.last());
  }

  goTo(step: number): void {
    this.isPlaying = false;
    this.wanted = step;
  }

  toggle(): void {
    if (this.step === this.last()) this.wanted = 0;
    this.isPlaying = !this.isPlaying;
  }
}
