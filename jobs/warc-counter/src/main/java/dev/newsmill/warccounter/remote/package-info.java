/**
 * Downloads archives over HTTP, with Range requests, retries and a shared pause when the server
 * blocks the client. Start with {@link dev.newsmill.warccounter.remote.RemoteFile}.
 */
package dev.newsmill.warccounter.remote;
