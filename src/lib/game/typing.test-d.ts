import { expectTypeOf } from 'vitest';
import type { Game } from './game';

// Never run: the type checker fails if one of these mistakes gets past it.
declare const game: Game;

expectTypeOf(game.fact('hunger_pct')).toEqualTypeOf<number>();
expectTypeOf(game.fact('has.WOOD')).toEqualTypeOf<number>();
expectTypeOf(game.fact('raining')).toEqualTypeOf<boolean>();
expectTypeOf(game.fact('phase')).toEqualTypeOf<'day' | 'dusk' | 'night'>();

// @ts-expect-error a misspelt fact
game.fact('hungre');
// @ts-expect-error a family without its key
game.fact('has');
// @ts-expect-error a misspelt event
game.fact('count.aet');
// @ts-expect-error a misspelt command
game.command({ do: 'harvset', itemId: 'WOOD' });
// @ts-expect-error a misspelt argument
game.command({ do: 'drop', itemId: 'WOOD', quantiy: 2 });
// @ts-expect-error a missing argument
game.command({ do: 'harvest' });
// @ts-expect-error an argument of a command that takes none
game.command({ do: 'sleep', until: 'dawn' });
