<script lang="ts">
	import { msg } from '$lib/kernel/wording';
	import { list, t, verbatim } from '$lib/language';
	import PageLink from '$lib/ui/parts/PageLink.svelte';
	import { zipOf } from '$lib/authoring/share-link';
	import { Database } from '$lib/storage/database/database';
	import { messageOf } from '$lib/storage/database/errors';
	import { useScratchDatabase } from '$lib/storage/database/name';
	import { rescueDrafts } from '$lib/storage/stories/drafts';
	import { titleOf } from '$lib/story/titles';
	import '$lib/ui/panels/utilities.css';
	import { hasSeparateApp, thisDevice } from '$lib/ui/install/device';
	import CopyButton from '$lib/ui/parts/CopyButton.svelte';
	import Sentence from '$lib/ui/parts/Sentence.svelte';
	import AskToReplace from '$lib/ui/packs/AskToReplace.svelte';
	import { download } from '$lib/ui/parts/download';
	import Icon from '$lib/ui/parts/Icon.svelte';
	import { tryOut } from '$lib/runtime/packs/built-in-packs';
	import { installSources, type Outcome } from '$lib/runtime/packs/install-pack';
	import OutcomeNote from '$lib/ui/packs/OutcomeNote.svelte';
	import { contentsOf, creditOf } from '$lib/runtime/packs/pack-notes';
	import { openLink, type SharedPack } from './open-link';
	import ScratchGame from './ScratchGame.svelte';
	import { tellingsOf } from './tellings';

	const SHOWN = 6;
	/** A link opens here even for a player whose game is in the installed app. */
	const appIsSeparate = hasSeparateApp(thisDevice());

	let pack: SharedPack | undefined = $state.raw();
	let outcome: Outcome | undefined = $state.raw({ message: msg('Opening the pack…'), problems: [] });
	let trying = $state(false);
	let question: AskToReplace = $state()!;
	let added = $state(false);

	void openLink(location.hash).then((opened) => {
		[pack, outcome] = 'files' in opened ? [opened, undefined] : [undefined, opened];
	});

	async function attempt(work: () => Promise<void>): Promise<void> {
		try {
			await work();
		} catch (error) {
			outcome = {
				message: t('Nothing was changed. {cause}', { cause: messageOf(error) }),
				problems: [],
				failed: true
			};
		}
	}

	async function tryIt(shared: SharedPack): Promise<void> {
		// Where storage is blocked, there is nothing to rescue.
		await rescueDrafts(new Database()).catch(() => {});
		await useScratchDatabase();
		tryOut(shared);
		trying = true;
	}

	async function add({ name, sources }: SharedPack): Promise<void> {
		outcome = await installSources(new Database(), name, sources, question.ask);
		added = outcome !== undefined && !outcome.failed;
	}
</script>

<!-- Another link pasted into this tab changes only the fragment. -->
<svelte:window onhashchange={() => location.reload()} />

{#if pack && trying}
	<ScratchGame {pack} />
{:else}
	<main class="mx-auto flex min-h-dvh max-w-md flex-col justify-center gap-4 p-5 [overflow-wrap:anywhere]">
		<p class="heading flex items-center gap-2">
			<span class="text-ember"><Icon name="axe" size={28} /></span>{t('A story pack for Heartwood')}
		</p>
		<h1 class={pack ? 'text-4xl leading-none font-bold' : 'sr-only'} dir="auto">
			{pack?.name ?? t('A shared pack')}
		</h1>
		{#if pack}
			{@const shared = pack}
			{@const tellings = tellingsOf(shared)}
			{@const people = Object.values(shared.data?.cast ?? {}).map(({ name }) => name)}
			{#if creditOf(shared)}<p class="text-faded" dir="auto">{creditOf(shared)}</p>{/if}
			<div class="card space-y-2">
				<p>
					{t('It holds {contents}: {count, plural, one {# word} other {# words}} in all.', {
						contents: verbatim(contentsOf(shared)),
						count: shared.words
					})}
				</p>
				{#if people.length}<p>{t('With {names}.', { names: verbatim(list(people.slice(0, SHOWN))) })}</p>{/if}
				<ul class="text-faded italic">
					{#each tellings.slice(0, SHOWN) as storylet (storylet.id)}<li dir="auto">
							{titleOf(storylet)}
						</li>{/each}
					{#if tellings.length > SHOWN}<li>
							{t('and {count} more', { count: tellings.length - SHOWN })}
						</li>{/if}
				</ul>
			</div>
			{#if !added}
				<p class="note">
					{t('Nothing has been added. A scratch game is kept apart from your own, and is thrown away.')}
				</p>
				<button type="button" class="btn btn-primary" onclick={() => attempt(() => tryIt(shared))}>
					{t('Try it in a scratch game')}
				</button>
				<button type="button" class="btn" onclick={() => attempt(() => add(shared))}>
					{appIsSeparate ? t('Add it to my game in this browser') : t('Add it to my game')}
				</button>
				<button
					type="button"
					class="btn btn-quiet"
					onclick={() => download(`${shared.name}.zip`, zipOf(shared.sources))}
				>
					{t('Save as a file')}
				</button>
			{/if}
			{#if appIsSeparate}
				<section class="card flex flex-wrap gap-2">
					<h2 class="w-full font-bold">{t('Do you play in the installed app?')}</h2>
					<p>
						<Sentence
							text={t(
								'It keeps a game of its own. Copy this link, open the app, and press {paste_a_link} in Settings.'
							)}
						>
							{#snippet paste_a_link()}<b>{t('Paste a link')}</b>{/snippet}
						</Sentence>
					</p>
					<CopyButton
						label={t('Copy this link')}
						content={() => location.href}
						otherwise={t('It could not be copied. Copy it from the address bar.')}
					/>
				</section>
			{/if}
		{/if}
		<AskToReplace bind:this={question} />
		<OutcomeNote {outcome} />
		<PageLink class={added ? 'btn btn-primary' : 'link self-center p-2'} data-sveltekit-reload>
			{t('Go to my game')}
		</PageLink>
	</main>
{/if}
