// An exercise's code picks from these by position, so they never change. New words need new codes.
import type { Level } from './choices';

/** The first level counts a word's letters. The others give weights to its six or seven distinct ones. */
export const WORDS: Record<Level, string[]> = {
  1: `access address alfalfa assessment attack baggage balloon banning barbarian barrier bookkeeper bubble cannon cassette
    cheese coffee dessert dodged eleven engineer entente freeze giggle highlight illicit infinite initial kettle letter
    little lollipop lullaby minimum mirror mississippi needle nonsense onion opinion parallel pineapple pizzazz potato
    rearrange redeemer referral savanna senseless settee sleepless statistics success sweetness tomato tweeted willow
    winning`.split(/\s+/),
  2: `analysis attitude balance bicycle broccoli caravans channel cinnamon daffodil doorbell elements envelope evidence
    exercise football freedom general giraffe goodness identity kangaroo lantern mandarin measure morning mushroom mystery
    notebook parrots passport pattern railroad research sunshine syllable symbols textbook thirteen treasure village
    weather`.split(/\s+/),
  3: `alphabet blizzard cabinet compress decoding emphasis entropy heritage hologram lavender lemonade marathon material
    network overflow paradise picture possible shoelace skeleton squirrel strategy suitcase teaspoon umbrella universe
    vacation`.split(/\s+/),
};
