import type { Command } from '../../kernel/commands';
import type { IconName } from '../../art/pictures/icons';
import type { Verbatim } from '../../language/translator';
import type { PanelName } from './panel-name';
import type { PropName } from '../../art/scenery/foreground';
import type { Spot } from './spots';

/** Something to do here and now. More lists them all, and the picture shows those with an `on` or a `spot`. */
export interface Action {
	id: string;
	/** The button's name. It and the caption may still be in English, so they are shown through `t`. */
	label: string;
	/** What is printed under it in the picture: a word or two of its name. */
	caption?: string | Verbatim;
	icon: IconName;
	/** What it sends. With a panel, this only decides whether the button is off. */
	command?: Command;
	panel?: PanelName;
	/** The storylet at whose page the book opens. */
	openAt?: string;
	key?: string;
	/** The figure or piece of scenery that is touched to do it. */
	on?: string;
	/** Its place in the foreground, if it has no figure or that is hidden behind another. */
	spot?: Spot;
	/** How it is drawn there. With none of these it is its icon. */
	prop?: PropName;
	item?: string;
	present?: string;
	/** It stays out of the picture until the hint asks for it. */
	spare?: boolean;
	/** How many of the thing are carried. */
	tally?: number;
	/** It has news, in these words. */
	call?: string;
	/** The job that it started is under way. */
	working?: boolean;
}
