/** A file of the site itself. */
export async function fetchAsset(url: string): Promise<Response> {
  const response = await fetch(url);
  if (response.ok) return response;
  throw new Error(`${url} could not be loaded: status ${response.status}.`);
}

/** Loads at the first call and shares the result. A load that failed is tried again. */
export function loadOnce<T>(load: () => Promise<T>): () => Promise<T> {
  let loaded: T | undefined;
  return async () => (loaded ??= await load());
}
