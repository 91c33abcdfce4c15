package org.arboretum.web.service;

import java.util.List;

/**
 * Something to ask of the render service.
 *
 * @param pictures those that the packet names by their ids
 * @param subject equal for requests that share slow work, which are best sent to the same worker
 */
public record Request(Packet packet, List<SharedPicture> pictures, String subject) {}
