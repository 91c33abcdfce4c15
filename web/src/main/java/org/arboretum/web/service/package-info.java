/** Grows and draws trees on request, with no DOM, so that it runs alike in a worker, on the page and on the JVM. */
package org.arboretum.web.service;
