const ALIASES = new Map([
  ...['mac', 'macos', 'osx'].map((name) => [name, 'darwin'] as const),
  ...['win', 'windows', 'mswin', 'mingw'].map((name) => [name, 'win32'] as const),
]);

/** As `process.platform` spells it. */
export const platformName = (name: string): string =>
  ALIASES.get(name.toLowerCase()) ?? name.toLowerCase();

export const isCurrentPlatform = (platform: string | undefined): boolean =>
  platform !== undefined && platformName(platform) === process.platform;

/** For sorting: this platform is above generic, and generic above any other. */
export function platformFit(platform: string | undefined): number {
  if (platform === undefined) return 0;
  return isCurrentPlatform(platform) ? 1 : -1;
}
