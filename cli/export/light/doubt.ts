/** A reason why a recording may not stand for a movie. The message is a sentence for the movie's owner. */
export class Doubt extends Error {}

/** A doubt that a change to the archive may remove. */
export class MissingFile extends Doubt {}
