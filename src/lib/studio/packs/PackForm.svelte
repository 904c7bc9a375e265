<script lang="ts">
	import { isAbout } from '$lib/authoring/file-names';
	import Confirm from '$lib/ui/parts/Confirm.svelte';
	import { getStudio } from '../studio.svelte';
	import { withAbout } from './identity';

	const FIELDS = { name: 'Pack’s name', author: 'Written by' } as const;
	const studio = getStudio();
	const { drafts, opening } = studio;
	let deleting = $state(false);

	function set(setting: string, value: string): void {
		const about = withAbout(drafts.files, { [setting]: value.trim() }).find(({ path }) => isAbout(path));
		if (about) void drafts.put(about);
	}

	function remove(): void {
		deleting = false;
		void drafts.removePack(drafts.folder);
		if (drafts.packs.length === 0) opening.beginPack();
	}
</script>

<section class="grid gap-2 text-sm">
	<h2 class="heading px-1">Your packs</h2>
	<select
		class="field min-w-0 font-bold"
		aria-label="Pack"
		value={drafts.folder}
		onchange={({ currentTarget }) => drafts.turnTo(currentTarget.value)}
	>
		{#each drafts.packs as { folder, name } (folder)}<option value={folder}>{name}</option>{/each}
	</select>
	<details>
		<summary class="min-h-[44px] cursor-pointer content-center px-1 text-ember">
			Name, add or delete a pack
		</summary>
		<div class="grid gap-2">
			{#each Object.entries(FIELDS) as [setting, label] (setting)}
				<label class="grid min-w-0 text-faded">
					{label}
					<input
						class="field"
						maxlength="60"
						value={drafts.pack?.about[setting as keyof typeof FIELDS] ?? ''}
						onchange={({ currentTarget }) => set(setting, currentTarget.value)}
					/>
				</label>
			{/each}
			<button type="button" class="btn" onclick={() => opening.beginPack()}>Begin another pack</button>
			<button type="button" class="btn btn-quiet text-danger" onclick={() => (deleting = true)}>
				Delete this pack
			</button>
		</div>
	</details>
</section>

{#if deleting}
	<Confirm
		question="Delete “{drafts.pack?.name}”?"
		confirm="Delete"
		onconfirm={remove}
		oncancel={() => (deleting = false)}
	>
		<p>
			Unless you have downloaded it, all its files will be gone for good. A copy in your game stays there.
		</p>
	</Confirm>
{/if}
